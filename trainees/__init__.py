"""People: accounts and their roles."""

from blockworks import moved_names

moved_names.install()
