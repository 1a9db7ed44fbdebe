"""Measures the rules and the direct floor spectra against time history, and writes the tables in Markdown.

usage: vibration_accuracy.py [SUITE.csv]

Every horizontal component of the suite strikes each building on its own. An error is the estimate from the
suite's mean spectrum, over the mean of the exact peaks, less 1. `markdown` returns the tables to another script.
"""

from __future__ import annotations

import csv
import json
import math
import statistics
import subprocess
import sys
import tempfile
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SUITE = ROOT.parent / "shared" / "data" / "suite" / "suite.csv"
PAPERS = ROOT / "examples" / "papers"
PUBLISHED = [f"sadhu-case-{n}" for n in range(1, 8)] + [f"kumari-bd{n}" for n in range(1, 4)]
# Uniform shear buildings, as (storeys, fundamental period in s).
UNIFORM = [(5, 0.15), (5, 1.0), (12, 2.5), (20, 4.0)]
RULES = [
    "cqc",
    "rg192-a",
    "rg192-a:f2=33",
    "sadhu-gupta",
    "gupta-cordero",
    "kumari-gupta",
    "kumari-gupta:variant=true-spectra",
    "random-vibration",
]
ORDERED_RULES, ORDERS = ["sadhu-gupta", "random-vibration"], [2, 5, 10, 20]
# Each class of building, with its longest fundamental period in s.
CLASSES = {"stiff": 0.3, "medium": 1.1, "flexible": math.inf}
# The buildings of the floor spectra, as (storeys, fundamental period in s, damping).
FLOOR_BUILDINGS = [(5, 1.0, 0.05), (5, 0.15, 0.05), (5, 0.5, 0.02), (15, 1.2, 0.05)]
EQUIPMENT_DAMPINGS = [0.02, 0.05]
Row = dict[str, str]


@dataclass(frozen=True)
class Study:
    """The command, and a suite that has a row for each component."""

    modecomb: Path
    suite: Path
    scratch: Path

    def rows(self, *arguments: object) -> list[Row]:
        command = [str(self.modecomb), *map(str, arguments), "--format=csv"]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        if done.returncode or "is left out:" in done.stderr:
            raise RuntimeError(f"{command} failed: {done.stderr}")
        return list(csv.DictReader(done.stdout.splitlines()))

    def uniform_building(self, storeys: int, period: float) -> Path:
        stiffness = (math.pi / period / math.sin(math.pi / (4 * storeys + 2))) ** 2
        file = self.scratch / f"uniform-{storeys}-{period}.json"
        levels = [{"height": 3.5, "mass": 1, "kx": stiffness}] * storeys
        file.write_text(json.dumps({"type": "storeys", "length-unit": "m", "storeys": levels}))
        return file

    def frequencies(self, model: Path) -> list[float]:
        """Returns the frequencies of the modes that move along x."""
        return [float(row["frequency"]) for row in self.rows("modes", "--model", model) if moves_along_x(row)]


def moves_along_x(mode: Row) -> bool:
    return float(mode["mass-x"]) > 1e-9


def split_into_components(suite: Path, into: Path) -> int:
    """Writes a suite with a row for each horizontal component, and returns their number."""
    with suite.open(newline="", encoding="utf-8") as table:
        files = [suite.resolve().parent / row[key] for row in csv.DictReader(table) for key in ("file_h1", "file_h2")]
    with into.open("w", newline="", encoding="utf-8") as table:
        csv.writer(table).writerows([["file"], *([file] for file in files)])
    return len(files)


def mean_peaks(study: Study, model: Path) -> dict[tuple[str, str], tuple[float, float]]:
    """Returns the estimate and the mean exact peak, by rule and response."""
    rules = RULES + [f"{rule}:order={order}" for rule in ORDERED_RULES for order in ORDERS]
    arguments = ["assess", "--model", model, "--suite", study.suite, "--spectrum", study.suite, "--directions=x"]
    arguments += ["--select=storey/*/shear-x", "--select=floor/*/ax", *(f"--rule={rule}" for rule in rules)]
    found = defaultdict(list)
    for row in study.rows(*arguments):
        found[row["rule"], row["response"]].append(row)
    return {
        key: (float(rows[0]["estimate"] or "nan"), statistics.fmean(float(row["exact"]) for row in rows))
        for key, rows in found.items()
    }


def percent(error: float) -> str:
    rounded = round(100 * error)
    return f"{rounded:+d}".replace("-", "−") if rounded else "0"


def spread(errors: Sequence[float], worst: bool = True) -> str:
    if not errors:
        return ""
    if any(map(math.isnan, errors)):
        return "some have no result"
    text = f"{percent(statistics.fmean(errors))} ± {100 * statistics.pstdev(errors):.0f}"
    return f"{text} ({percent(max(errors, key=abs))})" if worst else text


def span(errors: Sequence[float]) -> str:
    return " to ".join(dict.fromkeys([percent(min(errors)), percent(max(errors))]))


def table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join("| " + " | ".join(row) + " |" for row in [header, ["---"] * len(header), *rows])


def rule_tables(study: Study) -> str:
    models = [PAPERS / f"{name}.json" for name in PUBLISHED] + [study.uniform_building(*shape) for shape in UNIFORM]
    errors, ratio_errors, periods = defaultdict(list), defaultdict(list), defaultdict(list)
    for model in models:
        period = 1 / study.frequencies(model)[0]
        group = next(name for name, longest in CLASSES.items() if period <= longest)
        periods[group].append(period)
        peaks = mean_peaks(study, model)
        for (rule, response), (estimate, exact) in peaks.items():
            errors[rule, response.endswith("/ax"), group].append(estimate / exact - 1)
        shears = [response for rule, response in peaks if rule == "cqc" and "shear" in response]
        for rule in ORDERED_RULES:
            for order in ORDERS:
                for response in (shears[0], shears[-1]):
                    lesser, largest = peaks[f"{rule}:order={order}", response], peaks[rule, response]
                    ratio_errors[rule, order].append(lesser[0] / largest[0] / (lesser[1] / largest[1]) - 1)
    ranges = [f"{min(periods[group]):.2g} to {max(periods[group]):.2g} s" for group in CLASSES]
    responses = sum(len(found) for (rule, *_), found in errors.items() if rule == "cqc")
    largest_peaks = table(
        ["Rule", *(f"{kind}, {each}" for kind in ("Shear", "Acceleration") for each in ranges)],
        ([f"`{r}`", *(spread(errors[r, kind, group]) for kind in (False, True) for group in CLASSES)] for r in RULES),
    )
    lesser_peaks = table(
        ["Rule", *(f"Peak {order}" for order in ORDERS)],
        ([f"`{r}`", *(spread(ratio_errors[r, order], False) for order in ORDERS)] for r in ORDERED_RULES),
    )
    return f"""### Storey shears and floor accelerations

There are {len(models)} shear buildings at 5 % damping, with {responses} responses: ten from the papers, and four
uniform. The columns group them by fundamental period. A cell gives the mean error in %, its standard deviation over the
storeys, and the worst error.

{largest_peaks}

### Lesser peaks

A cell gives the error, in %, of the ratio of a lesser peak to the largest, over the base and top shears.

{lesser_peaks}"""


def floor_rows(study: Study, storeys: int, period: float, damping: float) -> Iterable[list[str]]:
    model = study.uniform_building(storeys, period)
    modes = study.frequencies(model)[:3]
    grid = [0.25 * (33 / 0.25) ** (i / 39) for i in range(40)]
    away = [f for f in grid if all(abs(f / mode - 1) > 0.15 for mode in modes)]
    arguments = ["floor-spectra", "--model", model, f"--damping={damping}"]
    arguments += [f"--select=floor/{floor}/ax" for floor in (1, (storeys + 1) // 2, storeys)]
    arguments += ["--frequencies=" + ",".join(map(repr, modes + away))]
    arguments += ["--equipment-damping=" + ",".join(map(str, EQUIPMENT_DAMPINGS))]
    errors = defaultdict(list)
    exact, direct = (study.rows(*arguments, option, study.suite) for option in ("--suite", "--spectrum"))
    for truth, row in zip(exact, direct):
        at = [math.isclose(float(row["frequency"]), mode, rel_tol=1e-6) for mode in modes]
        place = "first" if at[0] else "higher" if any(at) else "away"
        errors[float(row["damping"]), place].append(float(row["psa"]) / float(truth["psa"]) - 1)
    for equipment in EQUIPMENT_DAMPINGS:
        yield [
            f"{storeys} storeys, {period:g} s, {100 * damping:g} %",
            f"{100 * equipment:g} %",
            span(errors[equipment, "first"]),
            span(errors[equipment, "higher"]),
            spread(errors[equipment, "away"]),
        ]


def floor_table(study: Study) -> str:
    header = ["Building, and its damping", "Equipment", "At mode 1", "At modes 2 and 3", "Away from them"]
    return f"""### Floor spectra straight from the spectrum

The buildings are uniform, and the spectra are those of the lowest floor, the middle one and the roof. The cells give
the range of the errors, in %, at the modes' own frequencies. The last column covers the frequencies from 0.25 to 33 Hz
that are more than 15 % away from those three, with the mean, the standard deviation and the worst.

{table(header, (row for building in FLOOR_BUILDINGS for row in floor_rows(study, *building)))}"""


def markdown(modecomb: Path, suite: Path = SUITE) -> str:
    """Returns the three tables with their method, under headings of the third level. It takes a few minutes."""
    with tempfile.TemporaryDirectory() as scratch:
        study = Study(modecomb, Path(scratch) / "components.csv", Path(scratch))
        count = split_into_components(suite, study.suite)
        return f"""Each of {count} recorded components strikes each building on its own. An error is the estimate
from their mean spectrum, over the mean of the exact peaks, less 1. So a negative error is unconservative. The duration
is the mean of the components' own.

**The constants of the random-vibration method were chosen on the 58 components of the standard suite**: the shift 1/D,
and the times D/3 and D of the peak factors. On that suite, these tables are not an independent test of it.

{rule_tables(study)}

{floor_table(study)}
"""


if __name__ == "__main__":
    sys.stdout.buffer.write(markdown(ROOT / "modecomb", *map(Path, sys.argv[1:2])).encode())
