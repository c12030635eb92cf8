"""The browser's types for a view are written by hand, so they are held here to the server's."""

import re
from typing import is_typeddict

import pytest

from assessments.content import tours
from blockworks.datafiles import ROOT
from blockworks.railway import view_types

DECLARED = re.sub(r"/\*.*?\*/", "", (ROOT / "types/view.d.ts").read_text(encoding="utf-8"), flags=re.S)
# What each is called in view.d.ts, if that is not the same. A name with a dot is the type of a field.
NAMES = {
    "Timing": "Rhythm",
    "SheetNumber": "PrivateNumber",
    "StationView": "SeatView.station",
    "FarStationView": "EndView.far",
    "TokenView": "ReadToken",
    "View": "SeatView",
    "EntryView": "RegisterEntry",
    "RowView": "RegisterRow",
}


def declared(name):
    whole, _dot, field = name.partition(".")
    body = re.search(
        rf"^interface {whole}\b[^{{]*{{(.*?)^}}|^type {whole} = {{(.*?)}}", DECLARED, re.S | re.M
    )
    body = body[1] or body[2]
    body = re.search(rf"\b{field}: {{(.*?)}}", body)[1] if field else re.sub("{.*?}", "", body)
    return set(re.findall(r"(\w+)\??:", body))


@pytest.mark.parametrize("name", [name for name, each in vars(view_types).items() if is_typeddict(each)])
def test_the_browser_knows_the_same_fields(name):
    kind = getattr(view_types, name)
    # An end's optional keys are those that its instrument adds, which the browser declares apart.
    fields = kind.__required_keys__ if name == "EndView" else kind.__annotations__

    assert declared(NAMES.get(name, name)) == set(fields)


def test_the_browser_knows_what_a_tokenless_instrument_adds():
    (end,) = tours.first_view("daido")["ends"].values()

    assert set(end) - declared("EndView") - {"switches"} == declared("TokenlessFields")
