"""Times `tapcast-cli flows` on 100 synthetic DMAs of 35,040 readings, beside R with robustbase.

Build the targets tapcast-cli and flows_bench first. Tapcast's time is the whole process on one thread: reading,
detection, events, seasons and writing. R's is detection alone, on the first few DMAs, scaled up to all of them.
Both are processor time.
"""

import argparse
import csv
import os
import subprocess
import sys
import tempfile
from pathlib import Path

HERE = Path(__file__).resolve().parent


def usage_of(command: list[str | Path]) -> tuple[float, float]:
    """Processor seconds, and the peak resident memory in MB."""
    with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
        _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"{command[0]} failed")
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e6


def worst_difference(ours: Path, theirs: Path) -> float:
    worst = 0.0
    with ours.open(newline="") as first, theirs.open(newline="") as second:
        for expected, found in zip(csv.DictReader(second), csv.DictReader(first)):
            for column in ("median", "qn"):
                value = float(expected[column] or -1)
                worst = max(worst, abs(float(found[column] or -1) - value) / max(abs(value), 1e-9))
    return worst


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=HERE.parents[1] / "build")
    parser.add_argument("--dmas", type=int, default=100)
    parser.add_argument("--peer-dmas", type=int, default=3, help="how many of them R is timed on")
    given = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        flows, ours, theirs = (Path(folder) / name for name in ("flows.csv", "ours.csv", "theirs.csv"))
        subprocess.run([given.build / "tests/bin/flows_bench", flows, str(given.dmas)], check=True)
        peer: list[str | Path] = ["Rscript", HERE / "flows_peer.R", flows, str(given.peer_dmas), theirs]
        peer_seconds = float(subprocess.check_output(peer)) * given.dmas / given.peer_dmas
        print(f"R with robustbase      {peer_seconds:7.2f} s")
        for table in ("events", "series"):
            options = ["--unit", "m3/h", "--threads", "1", "--table", table, "--out", str(ours)]
            seconds, memory = usage_of([given.build / "bin/tapcast-cli", "flows", flows, *options])
            print(f"tapcast-cli, {table}    {seconds:7.2f} s  {memory:4.0f} MB  {peer_seconds / seconds:.0f} times faster")
        print(f"Medians and Qn differ from R's by a share of {worst_difference(ours, theirs):.1e} at most")


if __name__ == "__main__":
    main()
