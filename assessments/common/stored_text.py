from typing import Any

from django.utils.translation import gettext

from blockworks.railway.words import Text


def said(stored: dict[str, Any] | None) -> str:
    """A stored sentence, in the reader's language."""
    return Text.from_json(stored).render(gettext) if stored else ""
