"""Lessons that need no run: the tour of an instrument and the bell trainer."""
