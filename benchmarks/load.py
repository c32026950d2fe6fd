#!/usr/bin/env python3
"""Measures how the time to load an assembly grows from 10,000 to 100,000 instances and links."""

import argparse
import json
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from lint import PROJECT, measure

SIZES: tuple[int, int] = (10_000, 100_000)
RATIO_LIMIT: float = 12.0
# How many units share a parent: a wide parent shows a search of siblings, many parents one of links.
SHAPES: dict[str, int] = {"groups of 100": 100, "one group": max(SIZES)}


def assembly(units: int, group_size: int) -> Iterator[str]:
    """Each unit's output feeds the next one's input, in a ring."""

    def path(unit: int) -> str:
        return f"Group{unit // group_size}/Unit{unit}"

    yield (
        '<Assembly:Assembly Id="Big" Name="Big"'
        ' xmlns:Assembly="http://www.ecss.nl/smp/2025/Smdl/Assembly"'
        ' xmlns:LinkBase="http://www.ecss.nl/smp/2025/Smdl/LinkBase"'
        ' xmlns:Types="http://www.ecss.nl/smp/2019/Core/Types"'
        ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">\n'
        '<Model Name="Root" Implementation="big::Root">\n'
    )
    for first in range(0, units, group_size):
        yield f'<Model Name="Group{first // group_size}" Container="groups" Implementation="big::Group">\n'
        for unit in range(first, min(first + group_size, units)):
            yield (
                f'<Model Name="Unit{unit}" Container="units" Implementation="big::Unit">'
                f'<FieldValue xsi:type="Types:Float64Value" Field="output" Value="{unit + 1}"/></Model>\n'
            )
        yield "</Model>\n"
    for unit in range(units):
        yield (
            f'<Link xsi:type="LinkBase:FieldLink"><OwnerPath>{path(unit)}/output</OwnerPath>'
            f"<ClientPath>{path((unit + 1) % units)}/input</ClientPath></Link>\n"
        )
    yield "</Model>\n</Assembly:Assembly>\n"


def check_loaded(command: list[str | Path], units: int) -> None:
    """Connecting a link pushes the output's value, so the inputs show that every link was made."""
    fields = json.loads(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout)["fields"]
    inputs = {value for path, value in fields.items() if path.endswith("/input")}
    if inputs != set(range(1, units + 1)):
        sys.exit(f"the inputs of {units} units do not hold the values of their outputs")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", type=Path, default=PROJECT / "target/release/smp-conform")
    program: Path = parser.parse_args().program

    ratios: list[float] = []
    with tempfile.TemporaryDirectory() as folder:
        shutil.copy(PROJECT / "benchmarks/big.smpcat", folder)
        command: list[str | Path] = [program, "simulate", folder, "--until", "0s", "--format", "json"]
        for shape, group_size in SHAPES.items():
            seconds: list[float] = []
            for units in SIZES:
                with (Path(folder) / "big.smpasb").open("w") as file:
                    file.writelines(assembly(units, group_size))
                cost = measure(command)
                check_loaded(command, units)
                seconds.append(cost.cpu_seconds)
                print(f"{shape:14} {units:7} instances and links {cost.cpu_seconds:6.2f} CPU s", flush=True)
            ratios.append(seconds[1] / seconds[0])
            print(f"{shape:14} ratio {ratios[-1]:.1f}", flush=True)
    if max(ratios) > RATIO_LIMIT:
        sys.exit(f"a ratio is above {RATIO_LIMIT:.0f}")


if __name__ == "__main__":
    main()
