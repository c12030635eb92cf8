from pathlib import Path

import pytest

from assessments.content import conduct, tables, words
from assessments.content.drills import circumstances, library
from assessments.scoring import customs
from blockworks import instruments, rulebooks
from blockworks.datafiles import ROOT, loading

CACHED = (
    loading._loaded,
    instruments.families,
    instruments.by_id,
    rulebooks.by_id,
    tables.table,
    conduct.of_family,
    words.of_book,
    circumstances._by_list,
    circumstances._lists,
    circumstances.by_id,
    customs._own,
    library._summaries,
    library._on,
    library._cases,
)


def _forget():
    for function in CACHED:
        function.cache_clear()


@pytest.fixture
def rewrite():
    """Has the product read this text in place of a file's own. The file itself is left alone."""
    texts, read_text, read = {}, Path.read_text, loading.read

    def rewritten(name, text):
        texts[ROOT / name] = text
        _forget()
        return ROOT / name

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Path, "read_text", lambda path, **how: texts.get(path) or read_text(path, **how))
        patch.setattr(loading, "read", lambda path: read.__wrapped__(path) if path in texts else read(path))
        yield rewritten
    _forget()


@pytest.fixture
def edit(rewrite):
    """Replaces the first of some words in a file."""

    def edited(name, old, new):
        text = (ROOT / name).read_text(encoding="utf-8")
        assert old in text
        return rewrite(name, text.replace(old, new, 1))

    return edited
