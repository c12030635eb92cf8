"""The book as a PDF. Typst gets it as JSON, so nothing a trainee wrote is ever read as markup."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from functools import cache
from pathlib import Path

import typst
from django.contrib.staticfiles import finders

from blockworks.register.book import Book

LAYOUT = Path(__file__).with_name("register.typ")


@cache
def fonts() -> typst.Fonts:
    """Only the shipped fonts, so that every machine prints alike."""
    folder = finders.find("register/fonts")
    if not folder:
        raise FileNotFoundError("static/register/fonts is missing from this installation.")
    return typst.Fonts(include_system_fonts=False, include_embedded_fonts=False, font_paths=[folder])


def render(book: Book) -> bytes:
    return render_all([book], f"{book.words['title']} – {book.registers[0].particulars[0].value}")


def render_all(books: Sequence[Book], title: str) -> bytes:
    inputs = {"books": json.dumps([asdict(book) for book in books]), "title": title}
    return typst.compile(LAYOUT, font_paths=fonts(), sys_inputs=inputs)
