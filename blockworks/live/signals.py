from django.dispatch import Signal

# Sent once for each run, with `run_id`, after the entry that ended it is committed.
run_ended = Signal()
