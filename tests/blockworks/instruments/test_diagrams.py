"""The page of state diagrams follows the instruments' tables."""

from django.core.management import call_command

from blockworks.instruments import diagrams
from blockworks.instruments.push_button import machine
from blockworks.railway.instruments.indication import Setting
from blockworks.site.management.commands import diagrams as command


def test_the_page_is_not_stale():
    assert command.PAGE.read_text(encoding="utf-8") == diagrams.page(), "Run manage.py diagrams."


def test_the_command_draws_a_changed_table(monkeypatch, tmp_path):
    arrow = "tcf --> tgt: press tgt here"
    assert arrow not in diagrams.page()
    monkeypatch.setitem(machine.SETTINGS, "tgt", Setting(("closed", "tcf"), "tgt", "tcf"))
    monkeypatch.setattr(command, "PAGE", tmp_path / "instruments.md")
    call_command("diagrams")
    assert arrow in command.PAGE.read_text(encoding="utf-8")
