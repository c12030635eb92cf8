"""Drills, marks, and the pages of trainees and instructors."""

from blockworks import moved_names

moved_names.install()
