"""An instructor's own drills."""
