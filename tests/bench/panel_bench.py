"""Times `tapcast-cli panel` on synthetic panels of 26 quarters, whole process, beside R's plm.

Build the targets tapcast-cli and panel_bench first. Every fit has two steps and instrument lags 2 to 4.
"""

import argparse
import csv
import subprocess
import tempfile
from pathlib import Path

from screening_bench import timed

HERE = Path(__file__).resolve().parent


def numbers(path: Path) -> list[float]:
    with path.open(newline="") as file:
        return [float(row[column]) for row in csv.DictReader(file) for column in ("estimate", "std_error")]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=HERE.parents[1] / "build")
    parser.add_argument("--properties", type=int, default=3_000, help="for the comparison with plm")
    parser.add_argument("--large", type=int, default=500_000, help="for Tapcast alone")
    parser.add_argument("--runs", type=int, default=3)
    given = parser.parse_args()

    with tempfile.TemporaryDirectory() as folder:
        ready, reads, ours, theirs = (Path(folder) / name for name in ("ready.csv", "reads", "ours.csv", "theirs.csv"))
        writer = given.build / "tests/bin/panel_bench"
        fit: list[str | Path] = [given.build / "bin/tapcast-cli", "panel", "--instrument-lags", "2:4", "--out", ours]
        fit_ready: list[str | Path] = [*fit, ready, "--id", "id", "--time", "t", "--y", "y", "--x", "x1,x2"]

        subprocess.run([writer, "ready", ready, str(given.properties)], check=True)
        seconds, memory = timed(fit_ready, given.runs)
        print(f"{given.properties:,} properties\ntapcast-cli  {seconds:7.3f} s  {memory:5.2f} GB")
        peer_seconds, peer_memory = timed(["Rscript", HERE / "panel_peer.R", ready, theirs], given.runs)
        print(f"plm          {peer_seconds:7.3f} s  {peer_memory:5.2f} GB  ({peer_seconds / seconds:.0f} times as long)")
        worst = max(abs(one / other - 1) for one, other in zip(numbers(ours), numbers(theirs), strict=True))
        print(f"Estimates and errors differ by {worst:.1e} at most")

        subprocess.run([writer, "ready", ready, str(given.large)], check=True)
        seconds, memory = timed(fit_ready, 1)
        print(f"{given.large:,} properties\nready panel  {seconds:7.1f} s  {memory:5.2f} GB")
        subprocess.run([writer, "reads", reads, str(given.large)], check=True)
        fit.append(reads / "data.csv")
        for name in ("properties", "rules", "weather", "prices", "climate"):
            fit += [f"--{name}", reads / f"{name}.csv"]
        seconds, memory = timed(fit, 1)
        print(f"meter reads  {seconds:7.1f} s  {memory:5.2f} GB  (13 regressors, three segments, levels and hindcast)")


if __name__ == "__main__":
    main()
