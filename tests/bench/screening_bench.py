"""Times `tapcast-cli screen` on synthetic bills, whole process, beside the same method in R's data.table.

Build the targets tapcast-cli and screening_bench first. 50,000 locations are six million rows; 492,823 are 59 million.
"""

import argparse
import csv
import math
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent


def timed(command: list[str | Path], runs: int) -> tuple[float, float]:
    """The least wall time in seconds, and the greatest resident memory in GB."""
    seconds, memory = math.inf, 0.0
    for _ in range(runs):
        start = time.perf_counter()
        with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
            _, status, usage = os.wait4(process.pid, 0)
        if status != 0:
            sys.exit(f"{command[0]} failed")
        seconds = min(seconds, time.perf_counter() - start)
        memory = max(memory, usage.ru_maxrss * 1024 / 1e9)
    return seconds, memory


def distances(path: Path) -> dict[tuple[str, str], float]:
    with path.open(newline="") as file:
        return {(row["location"], row["month"]): float(row["cooks_d"] or 0) for row in csv.DictReader(file)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=HERE.parents[1] / "build")
    parser.add_argument("--locations", type=int, default=50_000)
    parser.add_argument("--order", choices=["location", "month", "shuffled"], default="location")
    parser.add_argument("--runs", type=int, default=3)
    parser.add_argument("--alone", action="store_true", help="leave out R")
    given = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        bills, ours, theirs = (Path(folder) / name for name in ("bills.csv", "ours.csv", "theirs.csv"))
        subprocess.run([given.build / "tests/bin/screening_bench", bills, str(given.locations), given.order], check=True)
        print(f"{given.locations * 120:,} rows, {bills.stat().st_size / 1e6:.0f} MB, order: {given.order}")
        seconds, memory = timed([given.build / "bin/tapcast-cli", "screen", bills, "--out", ours], given.runs)
        print(f"tapcast-cli  {seconds:6.2f} s  {memory:5.2f} GB")
        if given.alone:
            return
        peer_seconds, peer_memory = timed(["Rscript", HERE / "screening_peer.R", bills, theirs], given.runs)
        print(f"data.table   {peer_seconds:6.2f} s  {peer_memory:5.2f} GB  ({peer_seconds / seconds:.1f} times as long)")
        found, expected = distances(ours), distances(theirs)
        if found.keys() != expected.keys():
            sys.exit("The two flag different months")
        worst = max(abs(found[key] - expected[key]) for key in found)
        print(f"The same {len(found):,} flags; Cook's distances differ by {worst:.1e} at most")


if __name__ == "__main__":
    main()
