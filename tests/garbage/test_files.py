"""Whatever a file holds, its reader either gives something sound or refuses in words."""

import io
import json
import re
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook

from assessments.content.drills import catalogue
from assessments.instructor.custom_drills import files
from assessments.transcripts.play import report
from assessments.transcripts.read import Unreadable, decode
from tests.garbage.damage import assert_clear, assert_storable, damaged, saved, values, words
from tests.runs import Script
from trainees.rosters import read
from trainees.rosters.errors import RosterError

pytestmark = pytest.mark.slow

TRANSCRIPT = Script().text
VOCABULARY = """bell say tell form paper write strike token signal handle key lock-key check train skip release sign-off
end 1 2 6-1 hold give take insert keep start grant ask in out tgt sign train= pn= ink= column= note= took= of= by=
remarks= date= dropped planted"""
DRILL = {
    "format": "blockworks-drill",
    "version": 1,
    "title": "Our section",
    "drill": "neale-ball/send-train",
    "options": {"x-name": "मीरापुर", "x-code": "MRP", "tokens": "24", "train1": "4711"},
}
ROSTER = 'S.No.,Staff No,Name,Designation\n1,00417,मीरा नायर,SM\n2,SM-2,"Two, Trainee",ASM\n'


def workbook_parts():
    book = Workbook()
    for row in ["Staff No", "Name"], [417, "Trainee One"], ["SM-2", "Trainee Two"]:
        book.active.append(row)
    book.save(file := io.BytesIO())
    with zipfile.ZipFile(file) as archive:
        # The properties hold today's date, which would change the examples from run to run.
        return {name: archive.read(name) for name in archive.namelist() if name != "docProps/core.xml"}


PARTS = workbook_parts()


def zipped(parts):
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        for name, data in parts.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def mark_or_refuse(data):
    try:
        result = report(decode(data))
    except Unreadable as refusal:
        assert re.match(r"line [1-9]\d*: ", str(refusal))
        assert_clear(str(refusal))
    else:
        assert all(0 <= seat["score"] <= 100 for seat in result["seats"].values())


def import_or_refuse(data):
    try:
        drill = files.read(data)
    except files.BadFile as refusal:
        assert_clear(str(refusal))
    else:
        assert_storable(drill.title, *drill.options.values())
        assert catalogue.build(drill.base, 1, drill.options)["id"] == drill.base


def enrol_or_refuse(reader, given):
    try:
        roster = reader(given)
    except RosterError as refusal:
        assert refusal.faults
        for fault in refusal.faults:
            assert_clear(fault)
    else:
        assert roster.entries
        assert len({entry.staff_number for entry in roster.entries}) == len(roster.entries)
        for entry in roster.entries:
            assert entry.staff_number
            assert entry.name
            assert_storable(*(value for value in vars(entry).values() if isinstance(value, str)))


def test_the_files_are_sound_before_they_are_damaged():
    assert report(TRANSCRIPT)["seats"]["X"]["procedure"] == 100
    assert files.read(json.dumps(DRILL).encode()).options["x-code"] == "MRP"
    for data in ROSTER.encode(), zipped(PARTS):
        assert len(read.from_file(data).entries) == 2


@given(damaged(saved(st.just(TRANSCRIPT))) | st.binary())
def test_a_damaged_transcript_is_marked_or_refused_at_a_line(data):
    mark_or_refuse(data)


@settings(max_examples=200)
@given(
    st.sampled_from(Script().steps),
    st.sampled_from(["X", "Y", "X:Y", "Q", "wait", "23:59:59 X"]),
    st.lists(st.sampled_from(VOCABULARY.split()), min_size=1, max_size=3),
    words,
)
def test_a_line_of_nonsense_in_a_transcript_is_marked_or_refused(step, seat, nonsense, last):
    mark_or_refuse(Script().up_to(step, " ".join([seat, *nonsense]) + last).text.encode())


@given(
    st.sampled_from([drill.id for drill in catalogue.drills()]),
    st.sampled_from(["variant", "reverse", "errs", "tokens", "x-name", "train1", "train99", "trains"])
    | words,
    words,
)
def test_a_transcripts_option_is_taken_or_refused(drill, name, value):
    mark_or_refuse(f"drill {drill}\noption {name}={json.dumps(value)}\nX key in".encode())


@given(damaged(saved(st.just(json.dumps(DRILL, ensure_ascii=False)))) | st.binary())
def test_a_damaged_drill_file_is_imported_or_refused(data):
    import_or_refuse(data)


@settings(max_examples=200)
@given(st.sampled_from([*DRILL, *DRILL["options"], "variant", "reverse", "train1-description"]), values)
def test_any_value_in_a_drill_file_is_imported_or_refused(name, value):
    change = {name: value} if name in DRILL else {"options": DRILL["options"] | {name: value}}
    import_or_refuse(json.dumps(DRILL | change).encode())


@settings(max_examples=200)
@given(damaged(saved(st.just(ROSTER)) | st.just(zipped(PARTS))) | st.binary())
def test_a_damaged_roster_is_read_or_refused(data):
    enrol_or_refuse(read.from_file, data)


@given(st.data(), st.sampled_from(sorted(PARTS)))
def test_a_workbook_with_a_damaged_part_is_read_or_refused(data, name):
    enrol_or_refuse(read.from_file, zipped(PARTS | {name: data.draw(damaged(st.just(PARTS[name])))}))


@given(st.lists(st.lists(words | st.sampled_from(["417", "Trainee One"]), max_size=4), max_size=4))
def test_any_pasted_cells_are_read_or_refused(rows):
    enrol_or_refuse(read.from_pasted, "\n".join(map("\t".join, [["Staff No", "Name", "Designation"], *rows])))
