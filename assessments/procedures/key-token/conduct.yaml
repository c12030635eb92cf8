book: britain
