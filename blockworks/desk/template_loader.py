"""Finds an instrument's drawing by its id, as `desk/instruments/<id>.html`, whichever folder it is in."""

from collections.abc import Iterator

from django.template import Origin
from django.template.loaders.base import Loader

from blockworks import instruments


class DrawingLoader(Loader):
    def get_template_sources(self, template_name: str) -> Iterator[Origin]:
        for id, each in instruments.by_id().items():
            if template_name == f"desk/instruments/{id}.html":
                yield Origin(each.drawing, template_name, self)

    def get_contents(self, origin: Origin) -> str:
        # Included under its own name, so that it finds its parts beside it.
        return f'{{% include "{origin.name}" %}}'
