"""Raised whenever the same run would be marked differently. Each stored result keeps the one that marked it."""

VERSION = 3
