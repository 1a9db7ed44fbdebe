"""Measures the rules and the direct floor spectra against time history. No figures are published for these."""

from __future__ import annotations

import csv
import functools
import math
import re
import statistics
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import modecomb

from figures import Chapter, Section
from inputs import PAPERS, SUITE, scratch, storey_model
from page_text import computed, table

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


@dataclass(frozen=True)
class Building:
    """A building's period, and the ratio of the estimate to the mean exact peak, by rule and then by response."""

    period: float
    ratios: dict[str, dict[str, float]]

    @property
    def group(self) -> str:
        return next(name for name, longest in CLASSES.items() if self.period <= longest)


@functools.cache
def components() -> Path:
    """Returns a suite with a row for each horizontal component of the pairs."""
    with SUITE.open(newline="", encoding="utf-8") as pairs:
        files = [SUITE.parent / row[key] for row in csv.DictReader(pairs) for key in ("file_h1", "file_h2")]
    suite = scratch() / "components.csv"
    with suite.open("w", newline="", encoding="utf-8") as singles:
        csv.writer(singles).writerows([["file"], *([file] for file in files)])
    return suite


def uniform_building(storeys: int, period: float) -> Path:
    stiffness = (math.pi / period / math.sin(math.pi / (4 * storeys + 2))) ** 2
    return storey_model(f"uniform-{storeys}-{period}", [{"height": 3.5, "mass": 1, "kx": stiffness}] * storeys)


def frequencies_along_x(model: Path) -> list[float]:
    modes = modecomb.modes(model)
    return list(map(float, modes["frequency"][modes["mass-x"] > 1e-9]))


@functools.cache
def spelled_out() -> dict[str, str]:
    """Returns the rules by the text that is run, which has the suite's default f1 and f2 written in.

    They are the same for every building, and the search for them would take most of the time.
    """
    notes = modecomb.run(uniform_building(1, 1.0), spectrum=components(), rule="rg192-a").assumptions
    default = dict(re.findall(r"\b(f[12]) = (\S+) Hz", "\n".join(notes)))
    lower = f"rg192-a:f1={default['f1']}"
    texts = {"rg192-a": f"{lower},f2={default['f2']}", "rg192-a:f2=33": f"{lower},f2=33"}
    rules = RULES + [f"{rule}:order={order}" for rule in ORDERED_RULES for order in ORDERS]
    return {texts.get(rule, rule): rule for rule in rules}


def assessed(model: Path) -> Building:
    result = modecomb.assess(
        model,
        suite=components(),
        spectrum=components(),
        directions="x",
        select=["storey/*/shear-x", "floor/*/ax"],
        rule=list(spelled_out()),
    )
    if "failures" in result.tables:
        raise RuntimeError(f"records were left out:\n{result.tables['failures']}")
    exact, estimates = defaultdict(list), {}
    for rule, response, peak, estimate in zip(*(result[key] for key in ("rule", "response", "exact", "estimate"))):
        exact[rule, response].append(peak)
        estimates[rule, response] = estimate
    ratios: dict[str, dict[str, float]] = defaultdict(dict)
    for (rule, response), estimate in estimates.items():
        ratios[spelled_out()[rule]][response] = estimate / statistics.fmean(exact[rule, response])
    return Building(1 / frequencies_along_x(model)[0], ratios)


@functools.cache
def buildings() -> list[Building]:
    models = [PAPERS / f"{name}.json" for name in PUBLISHED] + [uniform_building(*shape) for shape in UNIFORM]
    return list(map(assessed, models))


def peak_errors(rule: str, family: str, group: str) -> list[float]:
    """Returns the errors in %, over the responses whose names start with `family`."""
    ratios = (each for building in buildings() if building.group == group for each in building.ratios[rule].items())
    return [100 * (ratio - 1) for response, ratio in ratios if response.startswith(family)]


def lesser_peak_errors(rule: str, order: int) -> list[float]:
    """Returns the errors in % of a lesser peak over the largest, for the base and top shears."""
    errors = []
    for building in buildings():
        largest, lesser = building.ratios[rule], building.ratios[f"{rule}:order={order}"]
        shears = [response for response in largest if response.startswith("storey")]
        errors += [100 * (lesser[response] / largest[response] - 1) for response in (shears[0], shears[-1])]
    return errors


@functools.cache
def floor_errors(storeys: int, period: float, damping: float) -> dict[tuple[float, str], list[float]]:
    """Returns the errors in %, by the equipment's damping and by where its frequency lies."""
    model = uniform_building(storeys, period)
    modes = frequencies_along_x(model)[:3]
    grid = [0.25 * (33 / 0.25) ** (i / 39) for i in range(40)]
    spectra = functools.partial(
        modecomb.floor_spectra,
        model,
        damping=damping,
        select=[f"floor/{floor}/ax" for floor in (1, (storeys + 1) // 2, storeys)],
        frequencies=modes + [f for f in grid if all(abs(f / mode - 1) > 0.15 for mode in modes)],
        equipment_damping=EQUIPMENT_DAMPINGS,
    )
    exact, direct = spectra(suite=components()), spectra(spectrum=components())
    errors = defaultdict(list)
    for equipment, frequency, ratio in zip(direct["damping"], direct["frequency"], direct["psa"] / exact["psa"]):
        at = [math.isclose(frequency, mode, rel_tol=1e-6) for mode in modes]
        errors[float(equipment), "first" if at[0] else "higher" if any(at) else "away"].append(100 * (ratio - 1))
    return errors


def spread(errors: Sequence[float], worst: bool = True) -> str:
    if not errors:
        return ""
    if any(map(math.isnan, errors)):
        return "some have no result"
    text = f"{computed(statistics.fmean(errors), 0, True)} ± {computed(statistics.pstdev(errors), 0)}"
    return f"{text} ({computed(max(errors, key=abs), 0, True)})" if worst else text


def span(errors: Sequence[float]) -> str:
    return f"{computed(min(errors), 0, True)} to {computed(max(errors), 0, True)}"


def peak_table() -> str:
    periods = [[building.period for building in buildings() if building.group == group] for group in CLASSES]
    ranges = [f"{min(each):.2g} to {max(each):.2g} s" for each in periods]
    return table(
        ["Rule", *(f"{kind}, {each}" for kind in ("Shear", "Acceleration") for each in ranges)],
        (
            [f"`{rule}`", *(spread(peak_errors(rule, family, g)) for family in ("storey", "floor") for g in CLASSES)]
            for rule in RULES
        ),
    )


def lesser_peak_table() -> str:
    return table(
        ["Rule", *(f"Peak {order}" for order in ORDERS)],
        ([f"`{r}`", *(spread(lesser_peak_errors(r, order), False) for order in ORDERS)] for r in ORDERED_RULES),
    )


def floor_rows(storeys: int, period: float, damping: float) -> Iterable[list[str]]:
    errors = floor_errors(storeys, period, damping)
    for equipment in EQUIPMENT_DAMPINGS:
        yield [
            f"{storeys} storeys, {period:g} s, {100 * damping:g} %",
            f"{100 * equipment:g} %",
            span(errors[equipment, "first"]),
            span(errors[equipment, "higher"]),
            spread(errors[equipment, "away"]),
        ]


def floor_table() -> str:
    header = ["Building, and its damping", "Equipment", "At mode 1", "At modes 2 and 3", "Away from them"]
    return table(header, (row for building in FLOOR_BUILDINGS for row in floor_rows(*building)))


CHAPTER = Chapter(
    "Accuracy against time history",
    """These tables have no published counterpart. They show how close each method comes to the exact answer. Each of
    the suite's 58 components strikes each building on its own. An error is the estimate from their mean spectrum, over
    the mean of the exact peaks, less 1. So a negative error is unconservative. The duration is the mean of the
    components' own.

    **The constants of the [random-vibration method](random-vibration.md) were chosen on these same
    records**: the shift 1/D, and the times D/3 and D of the peak factors. The direct floor spectra use them too. So
    these tables are not an independent test of either, and they favour `random-vibration` over the other rules.""",
    [
        Section(
            "Storey shears and floor accelerations",
            """There are 14 shear buildings at 5 % damping: ten from the papers, and four that are uniform. The columns
            group them by fundamental period. A cell gives the mean error in %, its standard deviation over the
            storeys, and the worst error.""",
            needs_records=True,
            measure=peak_table,
        ),
        Section(
            "Lesser peaks",
            """A cell gives the error in % of the ratio of a lesser peak to the largest, as the mean and the standard
            deviation over the base and top shears of the same buildings.""",
            needs_records=True,
            measure=lesser_peak_table,
        ),
        Section(
            "Floor spectra straight from the spectrum",
            """The buildings are uniform, and the [spectra](floor-spectra.md) are those of the lowest floor, the middle
            one and the roof. The cells give the range of the errors, in %, at the modes' own frequencies. The last
            column covers the frequencies from 0.25 to 33 Hz that are more than 15 % away from those three, with the
            mean, the standard deviation and the worst.""",
            needs_records=True,
            measure=floor_table,
        ),
    ],
)
