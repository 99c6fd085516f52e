#!/usr/bin/python3
"""Times `tapcast-cli uncertainty` beside uncertainty_numpy.py, whole process, and checks that they agree.

    uncertainty_bench.py [PATH_TO_TAPCAST_CLI] [--large]

--large adds 100,000 draws, and 240 zones.
"""

import csv
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
PEER = [sys.executable, str(HERE / "uncertainty_numpy.py")]
HEADLINE = ["--cohort", "all", "--planning", "dyaa"]


def run(command: list[str], output: Path) -> tuple[float, float]:
    """Seconds, and peak memory in MB."""
    with open(output, "w") as file:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=file, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
    if status:
        sys.exit(f"failed: {' '.join(command)}")
    return seconds, usage.ru_maxrss / 1024


def best(label: str, command: list[str], output: Path, repeats: int) -> float:
    seconds, megabytes = min(run(command, output) for _ in range(repeats))
    print(f"{label:38}{seconds:8.3f} s{megabytes:7.0f} MB", flush=True)
    return seconds


def rows(path: Path) -> list[dict[str, str]]:
    with open(path) as file:
        return list(csv.DictReader(file))


def largest_difference(ours: Path, peer: Path, central: bool) -> float:
    """Relative, over every zone, measure and year."""
    ours_by_key = {(row["zone"], row.get("measure"), row["year"]): row for row in rows(ours)}
    largest = 0.0
    for row in rows(peer):
        own = ours_by_key[row["zone"], None if central else row["measure"], row["year"]]
        for column in ["mean"] if central else list(row)[3:]:
            ratio = float(own[row["measure"] if central else column]) / float(row[column])
            largest = max(largest, abs(ratio - 1))
    return largest


def main(cli: str, large: bool, folder: Path) -> None:
    project, unpacked = str(folder / "six.tapcast"), folder / "six"
    ours, peer = folder / "ours.csv", folder / "peer.csv"
    run([cli, "new", project, "--example", "six-zones"], ours)
    run([cli, "unpack", project, str(unpacked)], ours)
    for scenario in ["baseline", "high-growth", "compulsory-metering", "smart-metering", "pcc-target"]:
        chosen = [project, "--scenario", scenario]
        run([cli, "forecast", *chosen, "--table", "factors"], unpacked / f"{scenario}-factors.csv")
        run([cli, "uncertainty", *chosen, "--table", "inputs"], unpacked / f"{scenario}-inputs.csv")
        run([cli, "forecast", *chosen, *HEADLINE], ours)
        run([*PEER, str(unpacked), scenario, "0"], peer)
        print(f"central {scenario}: differs by {largest_difference(ours, peer, True):.1e} at most")

    def fans(path: str, samples: int) -> list[str]:
        return [cli, "uncertainty", path, "--samples", str(samples), "--seed", "1", *HEADLINE]

    seconds = best("Tapcast, 6 zones, 10,000 draws", fans(project, 10_000), ours, 9)
    peer_seconds = best("NumPy, the same", [*PEER, str(unpacked), "baseline", "10000"], peer, 3)
    print(f"Tapcast is {peer_seconds / seconds:.1f} times as fast (the target is 20)")
    print(f"percentiles differ by {largest_difference(ours, peer, False):.2%} at most, from different draws")
    best("Tapcast, one line, 256 draws", [*fans(project, 256), "--zone", "company"], ours, 9)
    if large:
        many = str(folder / "many.tapcast")
        run([cli, "new", many, "--example", "six-zones", "--zones", "240"], ours)
        for path, zones, samples in ((project, 6, 100_000), (many, 240, 10_000)):
            taken = best(f"Tapcast, {zones} zones, {samples:,} draws", fans(path, samples), ours, 2)
            print(f"  {taken / seconds:.1f} times the time for {zones * samples // 60_000} times the work")


if __name__ == "__main__":
    paths = [word for word in sys.argv[1:] if word != "--large"]
    with tempfile.TemporaryDirectory() as scratch:
        built = str(HERE / "../../build/bin/tapcast-cli")
        main(paths[0] if paths else built, "--large" in sys.argv, Path(scratch))
