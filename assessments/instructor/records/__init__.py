"""Charts, exports and printed records of a class."""
