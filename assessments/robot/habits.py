"""How the robot behaves: see habits.yaml, which explains the keys."""

from pathlib import Path
from typing import Literal

from blockworks.datafiles import Format, Number, load

PATH = Path(__file__).with_name("habits.yaml")


class Patience(Format, frozen=True, kw_only=True):
    minor: Number
    major: Number


class RobotHabits(Format, frozen=True, kw_only=True):
    """How the robot behaves, in seconds."""

    pace: Number
    reading: Number
    hold: Number
    long_hold: Number
    hold_again: Number
    repeat: Number
    repeats: int
    say_again: Number
    patience: Patience
    after_refusal: Number
    to_be_caught: Number
    errors: tuple[Literal["read-back", "same-number", "offer"], ...]


def habits() -> RobotHabits:
    return load(PATH, RobotHabits)
