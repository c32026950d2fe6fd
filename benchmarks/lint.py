#!/usr/bin/env python3
"""Measures `smp-conform lint` against `xmllint --schema` on large assemblies, in one run."""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

PROJECT: Path = Path(__file__).resolve().parent.parent
REPEATS: int = 5


@dataclass
class Cost:
    cpu_seconds: float
    wall_seconds: float
    megabytes: float


def run_once(command: list[str | Path]) -> Cost:
    started = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status != 0:
        sys.exit(f"this command did not succeed: {' '.join(map(str, command))}")
    return Cost(usage.ru_utime + usage.ru_stime, time.perf_counter() - started, usage.ru_maxrss / 1024)


def measure(command: list[str | Path]) -> Cost:
    """The run with the median CPU time."""
    costs = sorted((run_once(command) for _ in range(REPEATS)), key=lambda cost: cost.cpu_seconds)
    return costs[REPEATS // 2]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("generator", type=Path, help="a script that takes an output file and a size in MB")
    parser.add_argument("schema", type=Path, help="the published Assembly.xsd")
    parser.add_argument("--program", type=Path, default=PROJECT / "target/release/smp-conform")
    options = parser.parse_args()
    lint: list[str | Path] = [options.program, "lint"]
    catalogue = PROJECT / "benchmarks/big.smpcat"

    print("MB  command               CPU s  peak MB  CPU/xmllint  memory/xmllint  CPU ms per MB")
    with tempfile.TemporaryDirectory() as folder:
        assembly = Path(folder) / "big.smpasb"
        for size in (5, 20, 50):
            subprocess.run([sys.executable, options.generator, assembly, str(size)], check=True)
            baseline = measure(["xmllint", "--noout", "--nonet", "--schema", options.schema, assembly])
            for name, cost in [
                ("xmllint --schema", baseline),
                ("lint", measure([*lint, assembly])),
                ("lint with catalogue", measure([*lint, "--deny", "warnings", assembly, catalogue])),
            ]:
                print(
                    f"{size:2}  {name:20} {cost.cpu_seconds:6.2f} {cost.megabytes:8.0f}"
                    f" {cost.cpu_seconds / baseline.cpu_seconds:12.2f}"
                    f" {cost.megabytes / baseline.megabytes:15.2f} {cost.cpu_seconds * 1000 / size:14.1f}"
                )
    print(f"One small file: {measure([*lint, catalogue]).wall_seconds * 1000:.1f} ms")


if __name__ == "__main__":
    main()
