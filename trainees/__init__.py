"""People: accounts and their roles."""
