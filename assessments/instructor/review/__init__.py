"""Defending a mark: replay, queries, waivers and marking again."""
