"""The railway, its instruments and the desks at which they are worked."""

from blockworks import moved_names

moved_names.install()
