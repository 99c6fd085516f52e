"""Publishing, verifying and reporting the six-zone example, each as a whole process."""

import subprocess
import tempfile
import time
from pathlib import Path

CLI = Path(__file__).resolve().parents[2] / "build/bin/tapcast-cli"


def seconds(*arguments: str | Path) -> float:
    start = time.perf_counter()
    subprocess.run([CLI, *arguments], check=True, capture_output=True)
    return time.perf_counter() - start


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        plan = folder / "plan.tapcast"
        seconds("new", plan, "--example", "six-zones")
        jobs: dict[str, list[str | Path]] = {
            "publish": ["publish", plan],
            "open and verify": ["verify", plan],
            "PDF report": ["report", plan, "--out", folder / "report.pdf"],
            "workbook report": ["report", plan, "--out", folder / "report.xlsx"],
        }
        for job, arguments in jobs.items():
            print(f"{job:16} {sorted(seconds(*arguments) for _ in range(5))[2]:.2f} s")


if __name__ == "__main__":
    main()
