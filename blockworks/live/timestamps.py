"""A bell code is a rhythm, so a beat's time is the sender's, within bounds set by the server."""

TOLERANCE = 2.0


class Stamps:
    """Turns one connection's monotonic milliseconds into Unix seconds, keeping their spacing."""

    def __init__(self) -> None:
        self.offset: float | None = None
        self.last = 0.0

    def wall(self, milliseconds: float, now: float) -> float:
        sent = milliseconds / 1000
        if self.offset is None or sent + self.offset < now - TOLERANCE:
            self.offset = now - sent
        elif sent + self.offset > now + TOLERANCE:
            # Only as far as the bound: going back to `now` would crush the next beats together.
            self.offset = now + TOLERANCE - sent
        self.last = max(self.last, sent + self.offset)
        return round(self.last, 4)
