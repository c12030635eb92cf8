"""The drills as a course: their order, a visitor's progress, and what to do next."""
