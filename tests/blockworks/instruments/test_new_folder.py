"""An instrument is one folder, and so is a rule book: a copy works under its new name, with nothing else edited."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from blockworks import instruments
from tests.support.server import environment

ROOT = Path(__file__).parents[3]
pytestmark = pytest.mark.slow


@pytest.fixture
def checkout(tmp_path):
    ignored = shutil.ignore_patterns(".*", "node_modules", "tests", "docs")
    return shutil.copytree(ROOT, tmp_path / "checkout", ignore=ignored)


def copied(checkout, kind, old, new):
    return shutil.copytree(checkout / "blockworks" / kind / old, checkout / "blockworks" / kind / new)


def edit(path, *changes):
    text = path.read_text(encoding="utf-8")
    for old, new in changes:
        assert old in text, (path, old)
        text = text.replace(old, new)
    path.write_text(text, encoding="utf-8")


def run(checkout, *arguments):
    settings = {"PYTHONPATH": str(checkout), "DJANGO_SETTINGS_MODULE": "blockworks.site.settings"}
    return subprocess.run(
        [sys.executable, *arguments],
        cwd=checkout,
        env=environment(checkout.parent / "data", **settings),
        capture_output=True,
        text=True,
    )


@pytest.mark.parametrize("family", instruments.families())
def test_a_copied_folder_has_its_desk_tour_course_and_drills(family, checkout):
    copied(checkout, "instruments", instruments.families()[family].folder.name, "new_type")

    done = run(checkout, Path(__file__).with_name("use_the_copy.py"), family, "new-type")

    assert done.returncode == 0, done.stderr
    assert "new-type" in done.stdout


def new_rule_book(checkout):
    book = copied(checkout, "rulebooks", "india", "lanka")
    shutil.rmtree(book / "cases")
    edit(book / "manifest.yaml", ("Block Working Manual", "Island manual"))
    edit(book / "tables/suspend.yaml", ("title: Suspending", "title: Island rule. Suspending"))
    edit(book / "faults/bwm-4.29.yaml", ("resuming: {self: BWM", "resuming: {self: ISL"))
    edit(book / "coverage/bwm-5.yaml", ('\ntitle: "', '\ntitle: "Island index. '))
    edit(
        book / "detours.yaml",
        ("when: [own holds, not occupied]", "when: [own holds, not occupied, not failed]"),
    )
    edit(book / "detours.yaml", ("press cancel]\n", "press cancel, switch s1 on]\n"))
    (book / "registers.yaml").write_text("grounds: {timed: {entered: [bell 3, press pb3]}}")


def new_instrument(checkout):
    folder = copied(checkout, "instruments", "daido", "tyer-no-9")
    edit(
        folder / "manifest.yaml",
        (
            "title: Daido's handle type tokenless instrument",
            "title: Tyer's number nine\ntaught_after: {prove: cancel}",
        ),
        ("book: india", "book: lanka"),
        ("order: 2", "order: 9"),
        ("buttons: [pb2]", "buttons: [pb2, pb3]"),
        ("shortcuts:", "shortcuts:\n  - {key: b, control: button pb3, label: Proving button}"),
        ("{label: Closed,", "{label: Shut,"),
        ("faults: [bwm-5.11]", "faults: [bwm-5.11, bwm-5.11-more]"),
        ("  shift: {}\n", ""),
    )
    button = '{% include "./button.html" with part="pb3" control="button pb3" x=266 name="PB-3" %}'
    edit(folder / "templates/drawing.html", ("{% endwith %}", button + "{% endwith %}"))
    edit(folder / "words.yaml", ("May I cancel line clear?", "Shall we cancel?"))
    (folder / "tables/push-back.yaml").rename(folder / "tables/come-back.yaml")
    edit(folder / "drills/push-back.yaml", ("table: push-back", "table: come-back"))
    for name, text in NEW_FILES.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, encoding="utf-8")


NEW_FILES = {
    "faults/bwm-5.11-more.yaml": """
        rule: TY 9
        book: bwm
        resuming: {technician: TY 10}
        items: {a: {like: bwm-5.11-iii, title: The ninth failure}}
    """,
    "tables/prove.yaml": """
        title: Proving the button
        rule: TY 1
        roles: {X: Station that proves, Y: The other end}
        why: A dead button shows only when it is tried.
        steps:
          - {step: "1", seat: X, do: bell 1, ack: true, text: Call attention.}
          - {step: "2", seat: X, do: press pb3, text: Press PB-3.}
          - {step: "3", seat: X, do: release, optional: true, only_if: X holds, text: Let go.}
    """,
    "drills/prove.yaml": """
        title: Prove the button
        summary: Press it once.
        stations: [X, Y]
        workings: [{table: prove}]
        briefs: {X: Prove PB-3., Y: Listen.}
    """,
}


def test_a_changed_instrument_under_a_changed_rule_book_works_and_leaves_the_originals_alone(checkout):
    new_rule_book(checkout)
    new_instrument(checkout)

    done = run(checkout, Path(__file__).with_name("use_the_changed_copy.py"))

    assert done.returncode == 0, done.stderr


def test_check_says_what_is_wrong_with_a_folder(checkout):
    copied(checkout, "rulebooks", "britain", "unused")
    copied(checkout, "instruments", "daido", "daido copy")
    copied(checkout, "instruments", "daido", "neale_ball")
    (copied(checkout, "instruments", "daido", "bare") / "manifest.yaml").unlink()
    (checkout / "blockworks/instruments/daido/static/drawing.js").unlink()

    said = run(checkout, "manage.py", "check").stderr

    assert "Traceback" not in said
    assert {line.replace("(assessments.E001) ", "") for line in said.splitlines() if "E001" in line} == {
        "blockworks/rulebooks/unused: no instrument's manifest has “book: unused”",
        "blockworks/instruments/daido copy: “daido copy” must be at most 40 small letters, digits, hyphens and underscores",
        "blockworks/instruments/neale: the name “neale-ball” is taken",
        "blockworks/instruments/bare/manifest.yaml: this file is missing",
        "blockworks/instruments/daido/static/drawing.js: this file is missing",
    }


def test_check_names_a_table_that_has_been_renamed_and_a_case_that_has_been_copied(checkout):
    copied(checkout, "rulebooks", "india", "lanka")
    folder = copied(checkout, "instruments", "daido", "new_type")
    edit(folder / "manifest.yaml", ("book: india", "book: lanka"))
    (folder / "tables/checks.yaml").rename(folder / "tables/proving.yaml")

    said = run(checkout, "manage.py", "check").stderr

    assert "Traceback" not in said
    assert "new_type/tables/checks.yaml: (assessments.E001) this file is missing" in said
    assert (
        "lanka/cases/mirthal.yaml: (assessments.E001) instruments: name one that this folder serves" in said
    )
