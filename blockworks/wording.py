"""A sentence of the railway's, as one rule book and one reader would have it."""

from collections.abc import Mapping

from django.utils.translation import gettext

from blockworks.railway.words import reworded


def in_terms(template: str, terms: Mapping[str, str]) -> str:
    """Reworded first, since the translations are keyed by the reworded English."""
    return gettext(reworded(template, terms))
