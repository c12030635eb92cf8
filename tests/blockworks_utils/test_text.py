import pytest

from blockworks_utils.text import has_control_characters


@pytest.mark.parametrize("char", ["\x00", "\x07", "\n", "\x85", "\u2028", "\u2029", "\ud800"])
def test_controls_line_breaks_and_half_surrogates_are_found(char):
    assert has_control_characters(f"a{char}b")


@pytest.mark.parametrize("text", ["", "Sita Devi", "क्\u200dष", "क्\u200cष", "a\xa0b"])
def test_joiners_and_spaces_are_not_control_characters(text):
    assert not has_control_characters(text)
