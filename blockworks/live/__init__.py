"""Runs in progress: their logs, the clock, presence and the desk socket."""
