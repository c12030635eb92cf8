"""An untranslated string fails here. `manage.py strings` lists each one."""

import gettext
import io

import pytest
from babel.messages import Catalog
from django.conf import settings

from devtools import strings

TRANSLATIONS = [code for code, _name in settings.LANGUAGES[1:]]


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_every_string_is_translated_and_compiled(language):
    catalogue = strings.updated(language)
    assert list(strings.faults(catalogue)) == []
    shipped = strings.source(language).with_suffix(".mo").read_bytes()
    fresh = strings.written(catalogue)[1]
    assert compiled(shipped) == compiled(fresh), "Run manage.py strings"


def compiled(data):
    return {key: words for key, words in gettext.GNUTranslations(io.BytesIO(data))._catalog.items() if key}


@pytest.mark.parametrize(
    ("hindi", "fault"),
    [("", "untranslated"), ("%(station)s की घंटी", "unknown blank"), ("घंटी", "blank left out")],
)
def test_a_faulty_translation_is_named(hindi, fault):
    catalogue = Catalog(locale="hi")
    catalogue.add("Ring %(beats)s.", hindi)
    assert list(strings.faults(catalogue)) == [f"{fault}: Ring %(beats)s."]


def test_strings_are_gathered_from_code_templates_and_step_tables():
    found = {message for _where, _context, message in strings.found()}
    assert {"This run is over.", "Skip to the content", "Call attention with one beat."} <= found
