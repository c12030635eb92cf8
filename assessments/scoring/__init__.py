"""Marks for a run, from its drill's snapshot and its stored events. docs/scoring.md explains them."""
