"""The formats of the data files, and of what is stored from them. Each refuses a key that it does not know."""
