"""python -m tests.assessments.learners --runs 2000 --start 0. Exits 1 if any run goes wrong."""

import argparse
import gc
import os
import sys
import time
from collections import Counter, defaultdict
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from tests.assessments.learners.learner import MOST_SLIPS, learn


def ending_and_faults(number, most_slips, out):
    outcome = learn(number, most_slips)
    if outcome.faults and out:
        out.mkdir(parents=True, exist_ok=True)
        notes = [f"Learner at {outcome.seat}", *outcome.slips, *outcome.faults]
        text = "".join(f"# {each}\n" for each in notes) + outcome.run.transcript()
        (out / f"{number}.txt").write_text(text, encoding="utf-8")
    return outcome.ending + ", sent back" * (outcome.back_to is not None), outcome.faults


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.assessments.learners")
    parser.add_argument("--runs", type=int, default=2000)
    parser.add_argument("--start", type=int, default=0, help="the first run's number, which is its seed")
    parser.add_argument("--only", type=int, nargs="+", help="these runs, by number")
    parser.add_argument("--out", type=Path, help="write the transcripts of the runs that go wrong here")
    parser.add_argument("--slips", type=int, default=MOST_SLIPS, help="the most slips in one run")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="how many processes to use")
    options = parser.parse_args()

    numbers = options.only or range(options.start, options.start + options.runs)
    # Collecting at the usual rate takes a fifth of the time.
    gc.set_threshold(100_000, 20, 100)
    endings, faults, began = Counter(), defaultdict(list), time.monotonic()
    one = partial(ending_and_faults, most_slips=options.slips, out=options.out)
    with ProcessPoolExecutor(options.jobs) as pool:
        for number, (ending, found) in zip(numbers, pool.map(one, numbers, chunksize=4), strict=True):
            endings[ending] += 1
            if found:
                faults[found[0]].append(number)
    for fault, each in sorted(faults.items(), key=lambda each: -len(each[1])):
        print(len(each), fault, each[:6])
    wrong = sum(map(len, faults.values()))
    print(f"{dict(endings)}; {wrong} went wrong; {time.monotonic() - began:.0f} s.")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
