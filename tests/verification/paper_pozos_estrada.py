"""The tables of Pozos-Estrada, Hong and García-Soto."""

from __future__ import annotations

import functools
from collections.abc import Iterable
from functools import partial

import modecomb
import numpy as np

from figures import Case, Ceiling, Miss, Section, Tolerance, numbered
from inputs import PAPERS, SUITE

ROTD_PERIODS = [0.2, 0.5, 1.0]
ROTD_LABELS = [f"{period} s" for period in ROTD_PERIODS]
# The response of each row of the paper's table 3 is this share of ux, plus uy.
SHARES_OF_UX = {1: 3, 2: 2, 3: 1, 4: 0.5, 5: 1 / 3}
SPATIAL_RULES = ["srss", "100-40-40", "100-30-30"]


@functools.cache
def suite_spectra() -> modecomb.Result:
    return modecomb.spectrum(suite=SUITE, periods=ROTD_PERIODS)


def over_geometric_mean(column: str) -> list[float]:
    spectra = suite_spectra()
    ratios = spectra[column] / np.sqrt(spectra["psa"] * spectra["psa-2"])
    return [ratios[spectra["period"] == period].mean() for period in ROTD_PERIODS]


def one_storey(row: int) -> partial[modecomb.Result]:
    response = f"r:floor/1/ux={SHARES_OF_UX[row]},floor/1/uy=1"
    return partial(modecomb.assess, PAPERS / f"pozos-estrada-{row}.json", suite=SUITE, sum=response, select="r")


def over_critical() -> Iterable[float]:
    for row in SHARES_OF_UX:
        result = one_storey(row)(sweep=10)
        yield (result["exact"] / result["critical"]).mean()


@functools.cache
def spatial_rankings() -> list[modecomb.Table]:
    return [one_storey(row)(spatial=SPATIAL_RULES).tables["ranking"] for row in SHARES_OF_UX]


def over_buildings(rule: str, column: str) -> list[float]:
    return [ranking[column][ranking["spatial"] == rule].item() for ranking in spatial_rankings()]


def mean_ratios(rule: str, misses: dict[str, Miss], second: list[float] | None = None) -> Case:
    def extremes() -> list[float]:
        means = over_buildings(rule, "mean-ratio")
        return [min(means), max(means)]

    check = (second, 0.01) if second else None
    return Case(f"Mean by `{rule}`", ["Least", "Greatest"], "0.99 1.04", Tolerance(0.02), extremes, misses, check)


OTHER_RECORDS = "Our records are not the paper's, and there are far fewer of them."
NO_TREND = f"{OTHER_RECORDS} Our ratios do not follow the paper's trend with period out to 1 s."
POZOS_TABLE_2 = Section(
    "Pozos-Estrada et al., table 2",
    """**Source:** A. Pozos-Estrada, H. P. Hong and A. D. García-Soto (2025), *Combination Rules for Structures under
    Bidirectional Horizontal Seismic Excitations: A Statistical Assessment of Responses*. The paper has 592 Californian
    records, and we have 29 from several countries, so the means cannot agree closely. Its tables 4 and 5 need its own
    records and site terms, and are not reproduced.

    A figure is the mean of RotD100 (the paper's MaxR) or of RotD0 (its MinR), over the geometric mean A of the two
    components' spectra.""",
    [
        Case(
            "MaxR/A",
            ROTD_LABELS,
            "1.26 1.29 1.32",
            Tolerance(0.02),
            partial(over_geometric_mean, "rotd100"),
            {"1.0 s": Miss(0.055, NO_TREND)},
            second=([1.26, 1.28, 1.27], 0.006),
        ),
        Case(
            "MinR/A",
            ROTD_LABELS,
            "0.73 0.69 0.66",
            Tolerance(0.02),
            partial(over_geometric_mean, "rotd0"),
            {"0.5 s": Miss(0.04, NO_TREND), "1.0 s": Miss(0.045, NO_TREND)},
            second=([0.73, 0.66, 0.70], 0.006),
        ),
    ],
    needs_records=True,
)

POZOS_TABLE_3 = Section(
    "Pozos-Estrada et al., table 3",
    """**Model** (`pozos-estrada-1.json` to `-5`): one symmetric storey for each row of the table. A figure is the exact
    response over the critical one, as a mean over the records and over angles 10° apart.""",
    [
        Case(
            "Column 1",
            numbered("Row {}", 5),
            "0.82 0.82 0.80 0.80 0.79",
            Tolerance(0.02),
            over_critical,
            {"Row 2": Miss(0.025, OTHER_RECORDS)},
            second=([0.81, 0.80, 0.79, 0.80, 0.80], 0.006),
        )
    ],
    needs_records=True,
)

PERCENTAGE_RULES = """Both percentage rules are more conservative than the published range. Other records may not be the
    whole cause: 100-40-40 is up to 8 % above SRSS for two directions, and the paper's range is only 5 % wide."""
POZOS_SECTION_4_2 = Section(
    "Pozos-Estrada et al., section 4.2",
    """**Model:** the same five buildings. The ratio is the exact response over the estimate from each record's own
    spectra. The paper gives one range for its mean and one limit for its standard deviation, over all rules and
    buildings. Ours are the extremes over the five buildings, for each rule.""",
    [
        mean_ratios("srss", {"Least": Miss(0.03, OTHER_RECORDS)}, second=[0.97, 1.03]),
        mean_ratios("100-40-40", {"Least": Miss(0.09, PERCENTAGE_RULES), "Greatest": Miss(0.085, PERCENTAGE_RULES)}),
        mean_ratios("100-30-30", {"Least": Miss(0.065, PERCENTAGE_RULES), "Greatest": Miss(0.04, PERCENTAGE_RULES)}),
        Case(
            "Greatest deviation",
            [f"`{rule}`" for rule in SPATIAL_RULES],
            "0.27 0.27 0.27",
            Ceiling(0),
            lambda: [max(over_buildings(rule, "ratio-deviation")) for rule in SPATIAL_RULES],
        ),
    ],
    needs_records=True,
)
