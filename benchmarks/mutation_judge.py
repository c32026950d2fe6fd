"""Decides whether `smp-conform --target` tells a mutated reference from the unmutated one."""

import json
import random
import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

QUICK_SECONDS: int = 1
PATIENT_SECONDS: int = 5
GROUP_SIZES: tuple[int, ...] = (8, 24, 64)
LARGEST_GROUP: int = 160

# Where to look first, by a part of the mutated file's path. The first match counts.
LIKELY_CLAUSES: dict[str, tuple[str, tuple[str, ...]]] = {
    "services/logger": ("smp-l1", ("5.3.1",)),
    "services/time_keeper": ("smp-l1", ("5.3.2", "5.1.2", "5.3.3")),
    "services/scheduler": ("smp-l1", ("5.3.3", "5.3.2")),
    "services/event_manager": ("smp-l1", ("5.3.4",)),
    "services/resolver": ("smp-l1", ("5.3.5", "5.1.3")),
    "services/link_registry": ("smp-l1", ("5.3.6",)),
    "services/": ("smp-l1", ("5.3.1", "5.3.2", "5.3.4", "5.3.6", "5.3.7")),
    "level2/schedule/": ("smp-l2", ("5.4", "5.5", "5.7", "5.8")),
    "level2/": ("smp-l2", ("5.1", "5.2", "5.3", "5.5", "5.7", "5.8")),
}


@dataclass(frozen=True)
class Judge:
    program: Path
    features: Path | None = None

    def command(self, *arguments: str) -> list[str]:
        features = ["--features", str(self.features)] if self.features else []
        return [str(self.program), *features, *arguments]

    def tests(self, *selection: str) -> list[str]:
        listing = subprocess.check_output(self.command("--list", *selection), text=True)
        ids = [line.split()[0] for line in listing.splitlines() if line.startswith("smp-l")]
        # These are listed too, but only run with `--package`.
        return [test for test in ids if not test.startswith("smp-l1/package-")]

    def likely_tests(self, file: str) -> list[str]:
        standard, clauses = next(v for part, v in LIKELY_CLAUSES.items() if part in file)
        tests = self.tests(f"--standard={standard}", *(f"--clause={c}" for c in clauses))
        # Neighbours test the same code, so a small mixed group reaches more of it.
        random.Random(0).shuffle(tests)
        return tests

    def deviations(self, library: Path, tests: list[str], seconds: int) -> dict[str, str]:
        """The outcome of each of these tests that deviates."""
        with tempfile.TemporaryDirectory() as folder:
            report = Path(folder, "report.json")
            options = [f"--target={library}", f"--json={report}", f"--timeout={seconds}"]
            command = self.command(*options, "--jobs=4", *(f"--test={t}" for t in tests))
            run = subprocess.run(command, capture_output=True, text=True, check=False)
            if run.returncode == 0:
                return {}
            if not report.exists():
                raise RuntimeError(f"the judge ended with status {run.returncode}: {run.stderr}")
            results = json.loads(report.read_text())["results"]
        judged = (result for result in results if not result["internal_error"])
        return {r["id"]: r["outcome"] for r in judged if r["outcome"] != "passed"}

    def first_catch(self, library: Path, oracle: Path, tests: list[str]) -> str | None:
        """A test that the library fails and the oracle passes, each run alone and unhurried."""
        for group in growing_groups(tests):
            suspects = self.deviations(library, group, QUICK_SECONDS)
            for test in sorted(suspects, key=lambda test: suspects[test] == "timed-out"):
                deviates = self.deviations(library, [test], PATIENT_SECONDS)
                if deviates and not self.deviations(oracle, [test], PATIENT_SECONDS):
                    return test
        return None


def growing_groups(tests: list[str]) -> Iterator[list[str]]:
    """Small groups come first, so that a mutant that hangs every test costs seconds."""
    sizes = iter(GROUP_SIZES)
    while tests:
        size = next(sizes, LARGEST_GROUP)
        yield tests[:size]
        tests = tests[size:]
