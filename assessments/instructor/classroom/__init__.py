"""A class at work: drills assigned, pairs made, and the instructor's live wall."""
