"""What a suspension needs, added to the desk of a drill that does not plan one."""

from msgspec.structs import replace

from blockworks.railway.desk_words import DeskWords, Folded

from ..formats.words import BookWords


def with_failure_working(words: DeskWords, book: BookWords) -> DeskWords:
    """A drill's words with whatever they lack for it, which `folded` lists. The drill's own come first, and win."""
    wanted = book.failure_working
    if wanted is None:
        return words
    phrases = {
        key: book.phrases[group][key]
        for group, keys in wanted.phrases.items()
        for key in keys
        if key not in words.phrases
    }
    forms = {key: book.forms[key] for key in wanted.forms if key not in words.forms}
    duties = {act: label for act, label in wanted.duties.items() if act not in words.duties}
    if not (phrases or forms or duties):
        return words
    return replace(
        words,
        phrases=words.phrases | phrases,
        forms=words.forms | forms,
        duties=words.duties | duties,
        folded=Folded(phrases=tuple(phrases), forms=tuple(forms), duties=tuple(duties)),
    )


def facts(words: DeskWords, book: BookWords) -> dict[str, str]:
    """True values for the blanks of what was added."""
    return dict(book.failure_working.facts) if words.folded and book.failure_working else {}
