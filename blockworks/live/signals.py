from django.dispatch import Signal

# Sent once for each run, with `run_id`, after the entry that ended it is committed. Not for a watched run.
run_ended = Signal()
