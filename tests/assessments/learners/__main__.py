"""python -m tests.assessments.learners --runs 2000 --start 0. Exits 1 if any run goes wrong."""

import argparse
import sys
import time
from collections import Counter, defaultdict
from pathlib import Path

from tests.assessments.learners.learner import MOST_SLIPS, learn


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.assessments.learners")
    parser.add_argument("--runs", type=int, default=2000)
    parser.add_argument("--start", type=int, default=0, help="the first run's number, which is its seed")
    parser.add_argument("--only", type=int, nargs="+", help="these runs, by number")
    parser.add_argument("--out", type=Path, help="write the transcripts of the runs that go wrong here")
    parser.add_argument("--slips", type=int, default=MOST_SLIPS, help="the most slips in one run")
    options = parser.parse_args()

    endings, faults, began = Counter(), defaultdict(list), time.process_time()
    for number in options.only or range(options.start, options.start + options.runs):
        outcome = learn(number, options.slips)
        endings[outcome.ending] += 1
        if outcome.faults:
            faults[outcome.faults[0]].append(number)
        if outcome.faults and options.out:
            options.out.mkdir(parents=True, exist_ok=True)
            notes = [f"Learner at {outcome.seat}", *outcome.slips, *outcome.faults]
            text = "".join(f"# {each}\n" for each in notes) + outcome.run.transcript()
            (options.out / f"{number}.txt").write_text(text, encoding="utf-8")
    for fault, numbers in sorted(faults.items(), key=lambda each: -len(each[1])):
        print(len(numbers), fault, numbers[:6])
    wrong = sum(map(len, faults.values()))
    print(f"{dict(endings)}; {wrong} went wrong; {time.process_time() - began:.0f} s of CPU.")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
