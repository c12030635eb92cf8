"""Sentences that pure code hands on untranslated, and the tidying of what people type."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

Translate = Callable[[str], str]


def _(template: str) -> str:
    """Mark a string for translation. Whoever shows it translates it."""
    return template


def reworded(template: str, terms: Mapping[str, str]) -> str:
    """Terms are replaced before translation, in the order given, and keep a capital that they had."""
    for term, other in terms.items():
        template = template.replace(term, other).replace(
            term[0].upper() + term[1:], other[0].upper() + other[1:]
        )
    return template


@dataclass(frozen=True, slots=True)
class Text:
    """A template with `%(name)s` slots. A parameter that is itself a Text is translated too."""

    template: str
    params: Mapping[str, "str | int | float | bool | Text | None"] = field(default_factory=dict)

    def render(self, translate: Translate = str) -> str:
        template = translate(self.template) if self.template else ""
        if not self.params:
            return template
        return template % {
            name: value.render(translate) if isinstance(value, Text) else value
            for name, value in self.params.items()
        }

    def reworded(self, terms: Mapping[str, str]) -> "Text":
        """The same sentence in another rule book's terms."""
        if not terms:
            return self
        params = {k: v.reworded(terms) if isinstance(v, Text) else v for k, v in self.params.items()}
        return Text(reworded(self.template, terms), params)

    def as_json(self) -> dict[str, Any]:
        params = {k: v.as_json() if isinstance(v, Text) else v for k, v in self.params.items()}
        return {"template": self.template, "params": params}

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Text":
        params = {k: cls.from_json(v) if isinstance(v, dict) else v for k, v in data["params"].items()}
        return cls(data["template"], params)


def text(template: str, /, **params: Any) -> Text:
    return Text(template, params)


def plain_digits(typed: str) -> str:
    """Digits of any script as ASCII."""
    if typed.isascii():
        return typed
    return "".join(str(unicodedata.decimal(char)) if char.isdecimal() else char for char in typed)


def tidy(typed: str) -> str:
    """A number or name as it is compared: no case, spacing or punctuation."""
    return re.sub(r"[\W_]+", "", plain_digits(typed)).upper()


def minute(time: float) -> str:
    """The register's time for a moment: a fraction of a minute counts as a whole one."""
    hours, minutes = divmod(-(-int(time) // 60), 60)
    return f"{hours % 24:02}:{minutes:02}"


def clock(time: float) -> str:
    minutes, seconds = divmod(int(time), 60)
    return f"{minutes // 60 % 24:02}:{minutes % 60:02}:{seconds:02}"
