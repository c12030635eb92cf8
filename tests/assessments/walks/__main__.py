"""python -m tests.assessments.walks --walks 2000 --start 0. Exits 1 if any walk fails."""

import argparse
import re
import sys
import time
from pathlib import Path

from tests.assessments.walks.report import Report
from tests.assessments.walks.walker import walk


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m tests.assessments.walks")
    parser.add_argument("--walks", type=int, default=2000)
    parser.add_argument("--start", type=int, default=0, help="the first walk's number, which is its seed")
    parser.add_argument(
        "--each", type=int, default=2, help="transcripts for each kind of failure on each instrument"
    )
    parser.add_argument("--out", type=Path, help="write the transcripts here, a folder for each kind")
    parser.add_argument(
        "--without", default="", metavar="CHECK", help="mark with this check out of every authority"
    )
    options = parser.parse_args()

    report, began = Report(options.without), time.process_time()
    for number in range(options.start, options.start + options.walks):
        report.add(walk(number))
        if report.walks % 5000 == 0:
            print(f"{report.walks} walked, failed: {sorted(report.instruments)}", file=sys.stderr)
    print(*report.counts(), f"{time.process_time() - began:.0f} s of CPU.", sep="\n", flush=True)
    for kind, number, text in report.transcripts(options.each):
        if options.out:
            folder = options.out / re.sub(r"\W+", "-", kind)
            folder.mkdir(parents=True, exist_ok=True)
            (folder / f"{number}.txt").write_text(text, encoding="utf-8")
        else:
            print(f"\n{text}", end="", flush=True)
    return int(bool(report.failures))


if __name__ == "__main__":
    sys.exit(main())
