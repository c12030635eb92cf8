"""Procedures that may open in any drill. Each is marked by its own table, and says where the main one resumes.

A detour opens on a deed that no planned step explains. Its table is worked beside the main one, which is given up
and begun afresh only when the detour takes effect; until then the detour may lapse.
"""
