"""The tables of Kumari and Gupta."""

from __future__ import annotations

import functools
import itertools
from collections.abc import Iterable
from functools import partial

import modecomb

from figures import Case, Miss, Section, Tolerance, numbered
from inputs import EL_CENTRO, PAPERS, TAFT

KUMARI_FREQUENCIES = {
    1: """0.50 1.24 2.00 2.78 3.51 4.30 4.97 5.70 6.34 6.98 7.58 8.09 8.61 8.96 9.37 9.80 10.51 11.10 11.59 12.39 13.24
        14.49 16.42 19.33""",
    2: "0.83 2.49 4.10 5.64 7.11 8.50 9.83 11.09 12.26 13.32 14.25 15.03 15.65 16.11 16.38",
    3: "1.94 5.65 8.86 11.29 12.78",
}
# Each record's component, and the mean period in s that the paper gives it.
KUMARI_RECORDS = {"El Centro": (EL_CENTRO[0], 0.17), "Taft": (TAFT[0], 0.25)}
KUMARI_RUNS = list(itertools.product(KUMARI_FREQUENCIES, KUMARI_RECORDS))
KUMARI_LABELS = [f"BD{building}, {record}" for building, record in KUMARI_RUNS]
VARIANTS = ["full", "srss", "quasi-srss"]


def kumari_frequencies(building: int) -> Iterable[float]:
    return list(modecomb.modes(PAPERS / f"kumari-bd{building}.json")["frequency"])


@functools.cache
def kumari_ranking(building: int, record: str, damping: float) -> dict[str, float]:
    """Returns the mean absolute error of each variant, in %."""
    file, mean_period = KUMARI_RECORDS[record]
    rules = {f"kumari-gupta:variant={variant},tc={mean_period}": variant for variant in VARIANTS}
    model = PAPERS / f"kumari-bd{building}.json"
    ranking = modecomb.assess(model, record=file, record_unit="g", damping=damping, rule=list(rules)).tables["ranking"]
    return {rules[rule]: 100 * error for rule, error in zip(ranking["rule"], ranking["mean-absolute-error"])}


def kumari_case(damping: float, variant: str, published: str, points: float, misses: dict[str, Miss]) -> Case:
    def errors() -> list[float]:
        return [kumari_ranking(building, record, damping)[variant] for building, record in KUMARI_RUNS]

    name = f"{100 * damping:g} % damping, `{variant}`"
    return Case(name, KUMARI_LABELS, published, Tolerance(points), errors, misses)


ALL_SLIGHTLY_HIGH = """Our higher frequencies are above the paper's by up to 0.2 %, in all three buildings. That
    is what a rounded constant or rounded data would do, but the paper does not show which."""
KUMARI_TABLE_3 = Section(
    "Kumari and Gupta, table 3",
    """**Source:** R. Kumari and V. K. Gupta, *A Modal Combination Rule for Peak Floor Accelerations in Multistoried
    Buildings*.

    **Model** (`kumari-bd1.json` to `-bd3`): shear buildings of 24, 15 and 5 storeys. The figures are their frequencies,
    in Hz.""",
    [
        Case(
            f"BD{building}",
            numbered("Mode {}", len(published.split())),
            published,
            Tolerance(0.02),
            partial(kumari_frequencies, building),
            {"Mode 5": Miss(0.025, ALL_SLIGHTLY_HIGH)} if building == 3 else {},
        )
        for building, published in KUMARI_FREQUENCIES.items()
    ],
)

KUMARI_TABLES_4_AND_5 = Section(
    "Kumari and Gupta, tables 4 and 5",
    """**Model:** the same buildings, under one component. A figure is the mean absolute error of the peak floor
    accelerations, in %, by one variant of `kumari-gupta`. The runs take the paper's mean periods, of 0.17 s for El
    Centro and 0.25 s for Taft. Our own mean period for El Centro, up to 25 Hz, is 0.15 s.""",
    [
        kumari_case(0.05, "full", "8.18 11.73 7.03 11.81 9.29 4.62", 0.5, {}),
        kumari_case(0.05, "srss", "58.73 39.78 46.93 29.87 7.20 16.91", 1.6, {}),
        kumari_case(
            0.05,
            "quasi-srss",
            "52.19 33.92 49.42 30.91 10.51 12.98",
            1.6,
            {"BD2, El Centro": Miss(1.7, "This is unexplained. A second implementation also differs by up to 1.6.")},
        ),
        kumari_case(0.02, "full", "14.09 16.37 10.25 14.26 8.94 6.47", 2, {}),
        kumari_case(0.02, "srss", "31.72 10.32 22.35 8.60 2.72 14.10", 2, {}),
        kumari_case(0.02, "quasi-srss", "28.14 9.84 24.31 14.85 5.97 11.66", 2, {}),
    ],
    needs_records=True,
)
