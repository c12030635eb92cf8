"""Walks every state that a set of acts can reach through the real engine."""

from collections import deque

from blockworks.railway import acts, engine


def moves(line, words):
    """Each of these acts, given as (verb, what, args), at each end. A move is a list of acts."""
    return [
        [acts.checked(acts.Act(end.seat, verb, what, end.id, args), line)]
        for end in line.ends.values()
        for verb, what, args in words
    ]


def _after(line, move, time):
    for act in move:
        line = engine.apply(line, act, time)[0]
    return line


def reachable(start, possible, summary, outside=lambda line: (), tidied=lambda line: line):
    """Yields (before, act, after) for each change from each distinct state, waiting included.

    `outside` gives the states that something other than an act can bring about, and `tidied` follows each move.
    """
    seen, queue = {summary(start)}, deque([(start, 0.0)])
    while queue:
        line, time = queue.popleft()
        due = engine.due(line)
        tries = [*((act, time) for act in possible), *([([acts.TICK], due)] if due else [])]
        results = [(act, _after(line, act, moment), moment) for act, moment in tries]
        for act, after, moment in [*results, *((None, after, time) for after in outside(line))]:
            if after is not line:
                yield line, act, after
                after = tidied(after)
                if (key := summary(after)) not in seen:
                    seen.add(key)
                    queue.append((after, moment))
