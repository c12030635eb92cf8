"""The rule book laid out to be read: step tables, authorities and detours."""
