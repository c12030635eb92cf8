import msgspec
import pytest

from assessments.content.drills import catalogue
from assessments.content.formats.snapshot import Snapshot
from assessments.content.upgrades import read_snapshot
from blockworks.datafiles import as_json, from_json

DRILL = "neale-ball/send-train"


def test_a_snapshot_survives_being_written_as_json():
    snapshot = read_snapshot(catalogue.build(DRILL, 7))

    assert read_snapshot(as_json(snapshot)) == snapshot


def test_stored_json_opens_although_it_has_keys_that_no_format_knows():
    stored = catalogue.build(DRILL, 7)
    stored["note"] = stored["layout"]["note"] = stored["workings"][0]["note"] = "A school's own"

    assert from_json(stored, Snapshot) == read_snapshot(catalogue.build(DRILL, 7))


def test_stored_json_with_a_wrong_value_is_refused():
    with pytest.raises(msgspec.ValidationError, match="title"):
        from_json({**catalogue.build(DRILL, 7), "title": 5}, Snapshot)


def test_what_was_released_as_a_dict_can_still_be_read_as_one():
    drill, stored = catalogue.drill(DRILL), catalogue.build(DRILL, 7)

    assert drill.instrument["id"] == "neale-ball"
    assert drill.data["stations"] == ["X", "Y"]
    assert (drill.data.get("timetable"), "variants" in drill.data) == (None, True)
    assert {**read_snapshot(stored).conduct} == stored["conduct"] == read_snapshot(stored).conduct
    with pytest.raises(KeyError):
        drill.data["timetable"]
