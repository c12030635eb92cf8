"""The railway as a pure function: `engine.apply(line, act, time)` gives a new line and its events."""
