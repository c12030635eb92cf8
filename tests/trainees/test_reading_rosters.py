import datetime
import io
import json
import subprocess
import sys
import zipfile

import pytest
from openpyxl import Workbook

from tests.support.server import MANAGE, environment
from trainees.rosters import read
from trainees.rosters.errors import RosterError

CLEAN = "Staff No,Name\n00417,मीरा नायर\nSM-2,Trainee Two\n"
EXPECTED = [("00417", "मीरा नायर"), ("SM-2", "Trainee Two")]


def pairs(data, **options):
    roster = read.from_file(data.encode() if isinstance(data, str) else data, **options)
    return [(entry.staff_number, entry.name) for entry in roster.entries]


def workbook(*rows, number_format="General", sheets=1):
    book = Workbook()
    for sheet in [book.active, *(book.create_sheet() for _ in range(sheets - 1))]:
        for row in rows:
            sheet.append(row)
        sheet["A2"].number_format = number_format
    book.save(file := io.BytesIO())
    return file.getvalue()


def zipped(size):
    with zipfile.ZipFile(file := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", " " * size)
    return file.getvalue()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize(("separator", "end"), [(",", "\n"), (";", "\r\n"), ("\t", "\r"), ("|", "\n")])
def test_every_encoding_and_separator_reads_the_same(encoding, separator, end):
    assert pairs(CLEAN.replace(",", separator).replace("\n", end).encode(encoding)) == EXPECTED


@pytest.mark.parametrize(
    "text",
    [
        "Training centre, batch 4\n\nS.No.;P.F. NO.;NAME OF EMPLOYEE\n1;00417;मीरा नायर\n;;\n2;sm-2; Trainee  Two\n3;;",
        "क्र.सं.,नाम,कर्मचारी संख्या\n१,मीरा नायर,००४१७\n२,Trainee Two,SM-2\n",
        'sep=,\nEmp. No / कर्मचारी सं.,Name (in full)\n="00417", "मीरा नायर" \nSM-2,Trainee Two\nTotal,2',
        "staff_id,First name,Surname,Father's name\n'00417,मीरा,नायर,A\nSM-2,Trainee,Two,B\n",
        "00417\tमीरा नायर\nSM-2\tTrainee Two\n",
        "Emp No   Name\n00417    मीरा नायर\nSM-2     Trainee Two\n",
        CLEAN + CLEAN,
        f"```csv\n{CLEAN}```",
    ],
)
def test_an_untidy_roster_reads_as_the_clean_one(text):
    assert pairs(text) == EXPECTED


@pytest.mark.parametrize("encoding", ["cp1252", "mac_roman", "cp850"])
def test_a_legacy_code_page_is_read_and_named(encoding):
    roster = read.from_file("Emp No,Name\n7,José Noronha\n".encode(encoding))
    assert roster.entries[0].name == "José Noronha"
    assert "not Unicode" in roster.notes[0]


def test_a_code_page_that_cannot_be_told_must_be_named():
    data = "Emp No,Name\n7,Стажёр\n".encode("cp1251")
    with pytest.raises(RosterError, match=r"Row 2: .*encoding"):
        pairs(data)
    assert pairs(data, encoding="cp1251") == [("7", "Стажёр")]


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (417, "General", "417"),
        (417.0, "0.00", "417"),
        (417, "00000", "00417"),
        (417, '"SM-"0000', "SM-0417"),
        (41700, "000", "41700"),
        (50312345678, "#,##0", "50312345678"),
        ("00417", "@", "00417"),
    ],
)
def test_a_numeric_cell_keeps_the_zeros_that_its_format_shows(value, number_format, shown):
    assert pairs(workbook(["PF No", "Name"], [value, "A"], number_format=number_format)) == [(shown, "A")]


REFUSED = {
    "empty": "",
    "Row 1: there are headings, but no": "Emp No,Name\n",
    "Row 1: no column is headed Staff No": "1,Asha\n2,Bala\n",
    "Row 1: no column is headed Name": "Emp No,Post\n5,SM\n",
    "Row 1: “Emp No” and “PF No”": "Emp No,PF No,Name\n1,2,A\n",
    "Row 4: the name is missing.\nRow 5: the staff number is missing": CLEAN + "9,\n,Asha\n",
    "Row 4: staff number SM-2 is also in row 3": CLEAN + "sm-2,Another\n",
    "Row 4: 417 differs from 00417": CLEAN + "417,Another\n",
    "Row 4: the spreadsheet has shortened": CLEAN + "5.03E+10,Asha\n",
    "Row 4: the name .* lost its letters": CLEAN + "9,???? ????\n",
    "Row 4: there are more cells": CLEAN + "9,Nair, Asha\n",
    "Row 4: a quotation mark": CLEAN + '9,"Asha\n10,Bala\n',
    "Row 4: a cell holds control": CLEAN + "9,A\0sha\n",
    "Row 4: name .* at most 80": CLEAN + "9," + "a" * 81,
    "Row 2: email": "Emp No,Name,Email\n9,Asha,asha@\n",
    "Row 2: .* is a date": workbook(
        ["PF No", "Name"], [datetime.date(2026, 3, 1), "A"], number_format="d-mmm"
    ),
    "Row 2: .* inexact": workbook(["PF No", "Name"], [12345678901234567, "A"]),
    "More than one sheet": workbook(["PF No", "Name"], [1, "A"], sheets=2),
    "at most 1 MB": "x" * (1024**2 + 1),
    "at most 10000 rows": CLEAN + "\n" * 10_000,
    "at most 2000 trainees": CLEAN + "".join(f"T{n},A\n" for n in range(1999)),
    "unpacks to more than 10 MB": zipped(11 * 1024**2),
    "damaged": zipped(10),
    "old XLS": b"\xd0\xcf\x11\xe0",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_an_ambiguous_or_oversized_roster_is_refused_with_row_and_cause(cause):
    with pytest.raises(RosterError, match=cause):
        pairs(REFUSED[cause])


def test_a_dry_run_prints_only_json_and_makes_no_data_folder(tmp_path):
    def dry_run(text):
        (file := tmp_path / "roster.csv").write_text(text, encoding="utf-8")
        command = [sys.executable, MANAGE, "import_roster", file, "--class", "New", "--dry-run"]
        return subprocess.run(command, env=environment(tmp_path / "data"), capture_output=True, text=True)

    assert json.loads(dry_run(CLEAN + CLEAN).stdout) == [
        {"staff_number": n, "name": name} for n, name in EXPECTED
    ]
    failed = dry_run(CLEAN + "9,\n")
    assert (failed.returncode, failed.stdout) == (1, "")
    assert "Row 4: the name is missing" in failed.stderr
    assert not (tmp_path / "data").exists()
