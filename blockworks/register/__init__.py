"""The Train Signal Register in print: a page and a PDF, both drawn from one `Book`."""
