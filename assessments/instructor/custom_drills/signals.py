from django.dispatch import Signal

# Sent with the `key` of a drill that its author asks to delete. A receiver that still needs it returns the reason.
deleting = Signal()
