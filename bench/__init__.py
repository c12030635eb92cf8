"""The benchmark behind scripts/bench. It is no part of the installed product."""
