class ActionError(ValueError):
    """What was asked was not done. The message says why, to the person who asked."""
