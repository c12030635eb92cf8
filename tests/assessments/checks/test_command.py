import pytest
from django.core.checks import run_checks
from django.core.management import call_command
from django.core.management.base import SystemCheckError

from assessments import checks

TABLE = "blockworks/instruments/neale/tables/cancel.yaml"


def test_the_products_own_files_pass(capsys):
    call_command("check")

    assert "no issues" in capsys.readouterr().out


def test_check_names_the_file_the_step_and_the_key_and_other_commands_do_not_look(edit):
    edit(TABLE, "minor:", "miner:")

    with pytest.raises(SystemCheckError, match=rf"{TABLE}: \(assessments.E001\) step 9: unknown key “miner”"):
        call_command("check", "--no-color")
    # This is what Django runs before any other command.
    assert "assessments.E001" not in [message.id for message in run_checks()]


def test_a_wrong_name_is_reported_in_its_own_file_and_not_in_those_that_use_it(edit):
    edit(TABLE, 'gate: "4"', "gate: zz")

    assert checks.problems() == [(TABLE, "step 5, gate: there is no step “zz”")]


def test_a_file_that_nothing_reads_is_reported(monkeypatch, tmp_path):
    stray = tmp_path / "blockworks/instruments/neale/tables/cancel.yml"
    stray.parent.mkdir(parents=True)
    stray.write_text("title: Cancelling")
    monkeypatch.setattr(checks, "ROOT", tmp_path)

    assert checks.problems() == [(str(stray), "nothing reads a file of this name in this folder")]
