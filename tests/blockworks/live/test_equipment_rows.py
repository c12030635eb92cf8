from blockworks.live import runs
from blockworks.models import RegisterEntry, Token
from tests.blockworks.live.support import SNAPSHOT, do


def test_rows_and_tokens_that_a_drill_starts_with_are_mirrored(db):
    layout = SNAPSHOT["layout"]
    row = {"id": "X:Y/1", "end": "X:Y", "number": 1, "entries": [["train", "56712", "blue", "", False]]}
    out = {**layout["tokens"][0], "id": "X-Y/9", "number": 9, "place": "train", "at": "56712"}
    run = runs.create({**SNAPSHOT, "layout": {**layout, "rows": [row], "tokens": [*layout["tokens"], out]}})
    do(run, "X", "strike", "1", column="train")
    do(run, "X", "write", "1", train="56713")
    assert list(RegisterEntry.objects.values_list("text", "struck")) == [("56712", True), ("56713", False)]
    assert Token.objects.values_list("place", "at").get(number=9) == ("train", "56712")
