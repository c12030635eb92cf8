"""Exams: their drills, window, attempts and release."""
