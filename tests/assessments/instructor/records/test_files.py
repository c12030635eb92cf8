import csv
import io
from datetime import datetime, timedelta

import openpyxl
import pytest
from django.urls import reverse
from django.utils import timezone
from pypdf import PdfReader

from assessments.instructor.records import register_batches, spreadsheets, tasks
from assessments.instructor.records.models import Batch


def pages(response):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(response.content)).pages]


def test_the_workbook_keeps_zeros_and_hindi_and_has_no_formula(client, sample):
    sample.attempt(sample.trainee("00123", "सीता देवी"), score=91)
    sample.exam(sample.trainee("1E5", "=1+1"))
    sample.trainee("9", "#N/A")
    book = openpyxl.load_workbook(io.BytesIO(client.get(sample.url("results-xlsx")).content))
    heads, *rows = book["Attempts"].values
    first, second, third = (dict(zip(heads, row, strict=False)) for row in rows)
    assert (first["Staff number"], first["Name"], first["Score"]) == ("00123", "सीता देवी", 91)
    assert (first["Drill"], first["Pass mark"]) == ("Send a train", 80)
    assert "ball token" in first["Instrument"]
    assert isinstance(first["Ended"], datetime)
    assert (second["Name"], second["Exam"], second["Released"]) == ("=1+1", "Final test", "No")
    assert third["Outcome"] == "No attempt"
    assert book["Best by procedure"]["C2"].value == 91
    assert not {cell.data_type for sheet in book for row in sheet for cell in row} & {"f", "e"}


def test_the_csv_is_marked_as_utf8_and_has_a_row_for_each_attempt(client, sample):
    sample.attempt(sample.trainee("00123", "सीता देवी"), score=91)
    raw = client.get(sample.url("results-csv")).content
    assert raw.startswith(b"\xef\xbb\xbf")
    [row] = csv.DictReader(io.StringIO(raw.decode("utf-8-sig")))
    assert (row["Staff number"], row["Name"], row["Score"]) == ("00123\t", "सीता देवी", "91")


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        *((text, "'" + text) for text in ("=1+1", "+A1", "-A1", "@SUM(A1)")),
        ("\t=A1", "'=A1"),
        ("a;=A1", "a;'=A1"),
        *((text, text + "\t") for text in ("007", "12-3", "1E5", "MAR-1", "123456789012")),
        *((text, text) for text in ("123", "SM-17", 'A "B", C')),
    ],
)
def test_a_csv_cell_is_never_a_formula_nor_turned_into_another_number(text, cell):
    assert list(csv.reader([spreadsheets.as_csv([[text]]).decode("utf-8-sig")])) == [[cell]]


def test_a_record_lists_attempts_and_waivers_and_keeps_markup_as_text(client, sample):
    one = sample.trainee("00123", "#panic() *A*")
    attempt = sample.attempt(one, "4", score=87)
    attempt.result = {"findings": [finding | {"waived": True} for finding in attempt.result["findings"]]}
    attempt.save()
    text = " ".join(pages(client.get(sample.url("trainee-record", one.pk))))
    for words in ("Record of assessment", "#panic() *A*", "00123", " 87 ", "You left out step 4", "Waived"):
        assert words in text
    assert "certific" not in text.lower()


def test_a_trainee_gets_an_exam_in_their_record_only_once_it_is_released(client, sample):
    one = sample.trainee("1")
    exam, run = sample.exam(one)
    sample.attempt(sample.trainee("2"))
    assert "not released" in pages(client.get(sample.url("trainee-record", one.pk)))[0]
    client.force_login(one)
    assert "No marked attempt" in pages(client.get(reverse("my-record")))[0]
    exam.released = timezone.now()
    exam.save()
    assert run.code in pages(client.get(reverse("my-record")))[0]


@pytest.mark.parametrize(
    ("asked", "printed"), [({}, ["Early", "Late", "Other"]), ({"latest": ""}, ["Late", "Other"])]
)
def test_the_registers_come_as_one_pdf_in_order_of_staff_number(client, sample, asked, printed):
    sample.attempt(sample.trainee("2"), remarks="Other")
    one = sample.trainee("1")
    sample.attempt(one, remarks="Early")
    sample.attempt(one, remarks="Late")
    client.post(sample.url("registers-print"), asked)
    batch = Batch.objects.get()
    assert f'<progress value="0" max="{len(printed)}">' in client.get(sample.url("registers-progress")).text
    assert client.get(sample.url("registers-pdf", batch.pk)).status_code == 404
    tasks.print_registers.delay(batch.pk)
    assert "hx-get" not in client.get(sample.url("registers-progress")).text
    found = pages(client.get(sample.url("registers-pdf", batch.pk)))
    assert all(word in page for word, page in zip(printed, found, strict=True))


def test_with_a_worker_the_batch_goes_to_the_queue_by_id(
    client, sample, settings, monkeypatch, django_capture_on_commit_callbacks
):
    settings.CELERY_TASK_ALWAYS_EAGER, queued = False, []
    monkeypatch.setattr(tasks.print_registers, "delay", queued.append)
    sample.attempt(sample.trainee("1"))
    with django_capture_on_commit_callbacks(execute=True):
        client.post(sample.url("registers-print"))
    assert queued == [Batch.objects.get().pk]


def test_a_second_batch_waits_for_the_first_unless_that_has_died(client, sample):
    sample.attempt(sample.trainee("1"))
    client.post(sample.url("registers-print"))
    assert "being printed already" in client.post(sample.url("registers-print"), follow=True).text
    Batch.objects.update(touched=timezone.now() - timedelta(hours=1))
    assert "printing stopped" in client.post(sample.url("registers-print"), follow=True).text
    assert Batch.objects.count() == 2


def test_a_batch_that_is_empty_or_too_large_is_refused(client, sample, monkeypatch):
    assert "no register to print" in client.post(sample.url("registers-print"), follow=True).text
    monkeypatch.setattr(register_batches, "MOST_REGISTERS", 0)
    sample.attempt(sample.trainee("1"))
    assert "one PDF holds 0" in client.post(sample.url("registers-print"), follow=True).text
    assert not Batch.objects.exists()


def test_a_batch_that_breaks_says_so(client, sample, monkeypatch):
    sample.attempt(sample.trainee("1"))
    client.post(sample.url("registers-print"))
    monkeypatch.setattr(register_batches.pdf, "render_all", lambda *args: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        register_batches.make(Batch.objects.get().pk)
    assert "printing stopped" in client.get(sample.url("registers-progress")).text
