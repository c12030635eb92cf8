from django.utils.translation import gettext

from blockworks.railway.words import Text


def said(stored: Text | None) -> str:
    """A stored sentence, in the reader's language."""
    return stored.render(gettext) if stored else ""
