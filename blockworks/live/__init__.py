"""Runs in progress: the one door for acts, the clock, presence and the desk socket."""
