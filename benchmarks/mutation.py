#!/usr/bin/env python3
"""Measures how many mutants of the reference's services and loader the suite catches.

`sample` has cargo-mutants mutate a clone of HEAD, and tries each mutant on the clauses of its file.
`survivors` gives those that are left the whole suite, and can be repeated after tests are added.
"""

import argparse
import json
import os
import random
import re
import shutil
import subprocess
import sys
import time
from collections import Counter
from pathlib import Path
from typing import TypedDict

from mutation_judge import Judge

PROJECT: Path = Path(__file__).resolve().parent.parent
SEED: int = 1
SAMPLE_SIZE: int = 200
SCOPE: list[str] = [
    "--package=smp-reference",
    "--file=reference-impl/src/services/**",
    "--file=reference-impl/src/level2/**",
]
BUILD: list[str] = ["rustc", "--package=smp-reference", "--lib", "--crate-type=cdylib"]
LIBRARY: str = "clone/target/debug/libsmp_reference.so"
# Set while this script stands in for cargo, which is how cargo-mutants gets another judge.
WORK_VARIABLE: str = "SMP_MUTATION_WORK"


class Verdict(TypedDict):
    mutant: str
    outcome: str
    test: str | None
    library: str | None


def verdicts(work: Path) -> dict[str, Verdict]:
    """The latest verdict on each mutant."""
    lines = (work / "verdicts.jsonl").read_text().splitlines()
    return {verdict["mutant"]: verdict for verdict in map(json.loads, lines)}


def record(work: Path, verdict: Verdict) -> None:
    with (work / "verdicts.jsonl").open("a") as file:
        print(json.dumps(verdict), file=file)


def build(work: Path) -> bool:
    settings = {"CARGO_PROFILE_DEV_DEBUG": "false", "CARGO_INCREMENTAL": "1"}
    settings["CARGO_TARGET_DIR"] = str(work / "clone/target")
    run = subprocess.run(["cargo", *BUILD], cwd=work / "clone", env=os.environ | settings)
    return run.returncode == 0


def current_mutant(work: Path) -> str:
    """cargo-mutants starts a log for each mutant, with its name as the heading."""
    log = max((work / "mutants.out/log").iterdir(), key=lambda log: log.stat().st_mtime_ns)
    return next(line[4:] for line in log.read_text().splitlines() if line.startswith("*** "))


def act_as_cargo(work: Path, arguments: list[str]) -> int:
    if arguments[0] != "test":
        return subprocess.run(["cargo", *arguments]).returncode
    mutant = current_mutant(work)
    # cargo-mutants 27 deletes struct fields whatever `--re` says.
    drawn = (work / "sample.txt").read_text().splitlines()
    if mutant not in drawn or mutant in verdicts(work):
        return 1
    if "--no-run" in arguments:
        if build(work):
            return 0
        record(work, Verdict(mutant=mutant, outcome="unviable", test=None, library=None))
        return 1
    judge, file = Judge(work / "judge"), mutant.split(":")[0]
    proven = [v["test"] for v in verdicts(work).values() if v["mutant"].startswith(file)]
    tests = list(dict.fromkeys([*filter(None, proven), *judge.likely_tests(file)]))
    if test := judge.first_catch(work / LIBRARY, work / "oracle.so", tests):
        record(work, Verdict(mutant=mutant, outcome="caught", test=test, library=None))
        return 1
    kept = f"survivor-{time.time_ns()}.so"
    shutil.copy(work / LIBRARY, work / kept)
    record(work, Verdict(mutant=mutant, outcome="survived", test=None, library=kept))
    return 0


def sample(work: Path, program: Path, seed: int, size: int) -> None:
    clone = work / "clone"
    if not clone.exists():
        subprocess.run(["git", "clone", "--quiet", PROJECT, clone], check=True)
    # An interrupted run leaves its last mutant behind.
    subprocess.run(["git", "restore", "."], cwd=clone, check=True)
    if not build(work):
        sys.exit("the unmutated reference does not build")
    shutil.copy(work / LIBRARY, work / "oracle.so")
    shutil.copy(program, work / "judge")
    (work / "verdicts.jsonl").touch()
    listing = subprocess.check_output(["cargo", "mutants", "--list", *SCOPE], cwd=clone, text=True)
    names = sorted(set(listing.splitlines()))
    drawn = random.Random(seed).sample(names, size)
    (work / "sample.txt").write_text("\n".join(drawn))
    chosen = set(drawn) - verdicts(work).keys()
    print(f"{size} of {len(names)} mutants, {len(chosen)} still to run", flush=True)
    if not chosen:
        return
    patterns = ["--re=^" + re.sub(r"[\\.+*?()|\[\]{}^$]", r"\\\g<0>", m) + "$" for m in chosen]
    options = ["--in-place", "--baseline=skip", "--timeout=600", f"--output={work}", "--shuffle"]
    stand_in = {"CARGO": str(Path(__file__).resolve()), WORK_VARIABLE: str(work)}
    command = ["cargo-mutants", "mutants", *SCOPE, *options, *patterns]
    subprocess.run(command, cwd=clone, env=os.environ | stand_in)


def retry_survivors(work: Path, judge: Judge, only: str) -> None:
    every_test = judge.tests()
    for mutant, verdict in verdicts(work).items():
        if verdict["library"] and re.search(only, mutant):
            tests = list(dict.fromkeys(judge.likely_tests(mutant) + every_test))
            test = judge.first_catch(work / verdict["library"], work / "oracle.so", tests)
            print(f"{mutant}: {test or 'survived'}", flush=True)
            if test:
                record(work, Verdict(mutant=mutant, outcome="caught", test=test, library=None))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("stage", choices=["sample", "survivors"])
    parser.add_argument("work", type=Path, help="a folder outside the project; a run resumes there")
    parser.add_argument("--judge", type=Path, default=PROJECT / "target/release/smp-conform")
    parser.add_argument("--seed", type=int, default=SEED)
    parser.add_argument("--size", type=int, default=SAMPLE_SIZE)
    parser.add_argument("--only", default="", help="retry the survivors that match this pattern")
    arguments = parser.parse_args()
    work = arguments.work.resolve()
    if arguments.stage == "sample":
        sample(work, arguments.judge, arguments.seed, arguments.size)
    else:
        retry_survivors(work, Judge(arguments.judge.resolve()), arguments.only)
    print(dict(Counter(verdict["outcome"] for verdict in verdicts(work).values())))


if __name__ == "__main__":
    if WORK_VARIABLE in os.environ:
        sys.exit(act_as_cargo(Path(os.environ[WORK_VARIABLE]), sys.argv[1:]))
    main()
