"""Garbage is mostly a sound file that has been damaged, as pure noise never gets past the first check."""

from hypothesis import strategies as st

AWKWARD = [
    *"\x00\x1a\t\r\n\"'\\,;=#:%{}[]-\ufeff\u202e\u2028²५ß",
    *[
        "",
        " ",
        "%(x)s",
        "%s",
        "{0}",
        "-1",
        "0",
        "1e999",
        "nan",
        "null",
        "9" * 5000,
        "[" * 3000,
        "\\ud800",
        "\\u0000",
    ],
]
words = st.sampled_from(AWKWARD) | st.text(max_size=12)
values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | words | st.just("\ud800"),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(words, inner, max_size=3),
    max_leaves=5,
)


@st.composite
def damaged(draw, sound):
    """The bytes of `sound` with up to three stretches replaced."""
    data = draw(sound)
    for _ in range(draw(st.integers(1, 3))):
        at, length = draw(st.integers(0, len(data))), draw(st.sampled_from([0, 1, 1, 4, 30, len(data)]))
        data = data[:at] + draw(words.map(str.encode) | st.binary(max_size=4)) + data[at + length :]
    return data


def saved(texts):
    return st.builds(str.encode, texts, st.sampled_from(["utf-8"] * 4 + ["utf-8-sig", "utf-16", "utf-32"]))


def assert_clear(reason):
    """Words, which a page can show."""
    assert len(reason.split()) >= 3
    assert "Traceback" not in reason
    assert reason.encode()


def assert_storable(*texts):
    for text in texts:
        assert b"\x00" not in text.encode()
