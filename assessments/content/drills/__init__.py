"""Scenarios, as data: which line, which trains, and which step tables are worked in what order."""
