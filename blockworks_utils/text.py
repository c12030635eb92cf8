"""Checks on typed text. The pure packages use them too, so this imports no framework."""

import unicodedata

# Controls, halves of surrogate pairs, and line and paragraph separators. Joiners stay: Indian scripts need them.
_CONTROL = ("Cc", "Cs", "Zl", "Zp")


def has_control_characters(text: str) -> bool:
    return not text.isprintable() and any(unicodedata.category(char) in _CONTROL for char in text)


def one_line(text: str) -> str:
    return " ".join(text.split())
