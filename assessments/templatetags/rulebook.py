"""Says on a page which edition of a rule book it follows."""

from django import template

from assessments.common import rulebook

register = template.Library()


@register.inclusion_tag("common/edition.html")
def edition(name: str) -> dict[str, str]:
    return {"edition": book.edition if (book := rulebook.of(name)) else ""}
