"""A run as plain text, one act on a line. docs/transcripts.md has the words."""
