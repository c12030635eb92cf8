"""Rosters: reading a list of trainees as people really save it, and enrolling them."""
