"""Robots and the coach in live runs."""
