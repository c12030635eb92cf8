"""Typed formats, and reading the product's YAML files and stored JSON into them."""

from .formats import Format, Indexable, Number, OneOf, Plain, as_json, combined, given, partial, plain
from .loading import ROOT, BadFile, from_json, load, read

__all__ = [
    "ROOT",
    "BadFile",
    "Format",
    "Indexable",
    "Number",
    "OneOf",
    "Plain",
    "as_json",
    "combined",
    "from_json",
    "given",
    "load",
    "partial",
    "plain",
    "read",
]
