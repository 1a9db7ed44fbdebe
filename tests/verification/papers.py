"""The tables of the five papers whose rules modecomb has."""

from __future__ import annotations

import functools
import itertools
import math
from collections.abc import Iterable
from functools import partial
from typing import Any

import modecomb
import numpy as np

from figures import Case, Ceiling, Chapter, Miss, Percent, Section, Tolerance, numbered
from inputs import EL_CENTRO, PAPERS, SUITE, TAFT, storey_model

# Sadhu and Gupta

SADHU_CASES = [f"Case {numeral}" for numeral in ("I", "II", "III", "IV", "V", "VI", "VII")]


def principal_components(column: str, *components: str) -> list[float]:
    table = modecomb.record(*EL_CENTRO, record_unit="g")
    return [table[column][table["component"] == component].item() for component in components]


def sadhu_periods(axis: str) -> Iterable[float]:
    for case in range(1, 8):
        modes = modecomb.modes(PAPERS / f"sadhu-case-{case}.json")
        yield modes["period"][modes[f"mass-{axis}"].argmax()]


def sadhu_errors() -> Iterable[float]:
    for case in range(1, 8):
        errors = modecomb.assess(
            PAPERS / f"sadhu-case-{case}.json",
            record=EL_CENTRO,
            record_unit="g",
            principal=True,
            sweep=5,
            rule="sadhu-gupta:order=1..20",
            select="base/fx",
        )["error"]
        # The paper's error has the opposite sign to ours.
        yield -100 * errors.reshape(36 * 20).mean()


SADHU_TABLE_2 = Section(
    "Sadhu and Gupta, table 2",
    """**Source:** A. Sadhu and V. K. Gupta, *A Modal Combination Rule for Ordered Peak Response under Multi-Component
    Ground Motion*. The table has the principal components of El Centro, and their peak ground accelerations (PGA).""",
    [
        Case(
            "Major axis, degrees", ["Angle"], "-21.6", Tolerance(0.15), partial(principal_components, "angle", "major")
        ),
        Case(
            "PGA, g",
            ["Major", "Minor"],
            "0.35 0.19",
            Tolerance(0.005),
            partial(principal_components, "pga", "major", "minor"),
            second=([0.347, 0.186], 0.001),
        ),
    ],
    needs_records=True,
)

NOT_DOUBLED = """From each case to the next, the masses double and the stiffnesses halve, so the period must double. The
    paper's periods for cases V and VI do not follow from its others."""
SADHU_TABLE_4 = Section(
    "Sadhu and Gupta, table 4",
    """**Model** (`sadhu-case-1.json` to `-7`): a five-storey shear building in seven cases of mass and stiffness. The
    figures are its fundamental periods, in s.

    **The paper's two columns are swapped.** It has the longer period along X, but the stiffnesses of its table 3, which
    we use, put it along Y. So each column stands here against our period along the other axis. Taken as printed, each
    would miss by about 7 %.""",
    [
        Case(
            "Its X, our y",
            SADHU_CASES,
            "0.031 0.063 0.125 0.254 0.53 1.1 2",
            Percent(1.2),
            partial(sadhu_periods, "y"),
            {
                "Case I": Miss(1.7, "The paper prints two digits, and ours rounds to them."),
                "Case V": Miss(5.5, NOT_DOUBLED),
                "Case VI": Miss(9, NOT_DOUBLED),
            },
            second=([0.2512 * 2.0 ** (case - 4) for case in range(1, 8)], 0.0004),
        ),
        Case(
            "Its Y, our x",
            SADHU_CASES,
            "0.029 0.058 0.117 0.234 0.467 0.938 1.87",
            Percent(1.2),
            partial(sadhu_periods, "x"),
            second=([0.2346 * 2.0 ** (case - 4) for case in range(1, 8)], 0.0004),
        ),
    ],
)

OTHER_BUILDING = """The cause is not known. The paper's tables 3 and 4 disagree, so its buildings may not be the
    ones that it prints. The swapped axes do not explain it: with the shear along y,
    cases II to VII miss by 2 to 19 points."""
SADHU_TABLE_5 = Section(
    "Sadhu and Gupta, table 5",
    """**Model:** the same buildings under El Centro. A figure is the error (exact − estimate) / exact of the base
    shear along x, in %. It is a mean over the first 20 peaks, and over angles 5° apart
    (`--principal --sweep 5 --rule sadhu-gupta:order=1..20`).""",
    [
        Case(
            "Error, %",
            SADHU_CASES,
            "-6.7 -7.23 -18.4 -21.9 -13.1 -18.3 -11.6",
            Tolerance(0.5),
            sadhu_errors,
            {
                "Case I": Miss(3.5, OTHER_BUILDING),
                "Case III": Miss(1.2, OTHER_BUILDING),
                "Case IV": Miss(6, OTHER_BUILDING),
                "Case V": Miss(3.5, OTHER_BUILDING),
                "Case VI": Miss(3.5, OTHER_BUILDING),
            },
            second=([-3.6, -7.0, -19.4, -16.2, -9.9, -21.3, -11.3], 0.2),
        )
    ],
    needs_records=True,
)

# Kumari and Gupta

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

# Gupta and Cordero

ALPHA_HERTZ = [0.5, 2, 5, 10, 21.5]
ALPHA_LABELS, EQUATION_12 = [f"{hertz} Hz" for hertz in ALPHA_HERTZ], "-0.07 0.04 0.35 0.65 0.98"


@functools.cache
def correlation_with_rigid_mode(hertz: float) -> modecomb.Table:
    model = storey_model("pair", [{"height": 3, "mass": 1, "kx": (2 * math.pi * hertz) ** 2, "ky": 4e8}])
    records: list[Any] = [EL_CENTRO, TAFT]
    result = modecomb.assess(
        model, record=records, record_unit="g", damping=0.04, rule="gupta-cordero", show="correlation"
    )
    return result.tables["correlation"]


def rigid_fractions(column: str) -> list[float]:
    return [correlation_with_rigid_mode(hertz)[column].item() for hertz in ALPHA_HERTZ]


GUPTA_AND_CORDERO = Section(
    "Gupta and Cordero, equation 12",
    """**Source:** A. K. Gupta and K. Cordero, *Combination of Modal Responses*. The published figure is the rigid
    fraction α of equation 12, at 4 % damping. The paper gives the equation and no table, so the second implementation
    evaluated it.

    **Model:** an oscillator beside a rigid one. The paper defines α as their correlation. We measure it as a mean over
    the horizontal components of El Centro and Taft.""",
    [
        Case("The rule's", ALPHA_LABELS, EQUATION_12, Tolerance(0.006), partial(rigid_fractions, "gupta-cordero")),
        Case(
            "Measured",
            ALPHA_LABELS,
            EQUATION_12,
            Tolerance(0.05),
            partial(rigid_fractions, "measured"),
            {
                "10 Hz": Miss(
                    0.125,
                    """Our four components are more rigid here than the equation, which the paper fitted to the mean of
                    ten.""",
                )
            },
            second=([-0.06, 0.08, 0.39, 0.76, 0.97], 0.015),
        ),
    ],
    needs_records=True,
)

# Pozos-Estrada, Hong and García-Soto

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

# Nie, Morante, Miranda and Braverman

NIE_COLUMN = {"direction": ["x", "y", "z"], "N": [100, 200, 500], "My": [100, 700, 20]}
NIE_FORCES = "380 -20 220 -180 180 -220 20 -380 440 360 40 -40 40 -40 -360 -440 620 460 540 380 -380 -540 -460 -620"
NIE_MOMENTS = """388 372 -172 -188 188 172 -372 -388 748 668 732 652 -652 -732 -668 -748
    340 -220 260 -300 300 -260 220 -340"""


def nie_peaks(spatial: str) -> list[float]:
    return list(modecomb.combine(NIE_COLUMN, rule="srss", spatial=spatial)["peak"])


def nie_permutations(response: str) -> list[float]:
    result = modecomb.combine(NIE_COLUMN, rule="srss", spatial="100-40-40", group="column:N,My", sets="permutation")
    design = result.tables["design"]
    return list(design["value"][(design["kind"] == "permutation") & (design["response"] == response)])


def excess_over_srss(second: Iterable[float], third: Iterable[float]) -> list[float]:
    """Returns how far 100-40-40 is above SRSS, in %, on a grid of the two lesser directions' shares of the largest."""
    columns = {f"r{n}": [1.0, *shares] for n, shares in enumerate(itertools.product(second, third))}
    result = modecomb.combine({"direction": ["x", "y", "z"], **columns}, rule="srss", spatial=["100-40-40", "srss"])
    forty, srss = (result["peak"][result["spatial"] == rule] for rule in ("100-40-40", "srss"))
    return list(100 * (forty / srss - 1))


def nie_extremes() -> list[float]:
    excess = excess_over_srss(np.linspace(0, 1, 21), np.linspace(0, 1, 21))
    return [max(excess), min(excess)]


def nie_share_below_srss() -> list[float]:
    """Counts small cells in the two corners that the paper's figure shades."""
    cell = 0.0005
    low = (np.arange(100) + 0.5) * cell
    excess = excess_over_srss(low, 1 - low) + excess_over_srss(1 - low, low)
    return [100 * cell**2 * sum(each < 0 for each in excess)]


NIE = Section(
    "Nie et al., figure 1 and table 2",
    """**Source:** J. Nie, R. J. Morante, M. Miranda and J. Braverman (2010), *On the Correct Application of the
    100-40-40 Rule for Combining Responses due to Three Directions of Earthquake Loading*, BNL-91335-2010 CP.

    **Model:** figure 1 compares the rule with SRSS, over all shares of the two lesser directions. The paper says that
    it is below SRSS on "slightly less than 0.18 %" of that square. Table 2 has a column's axial force N and moment My,
    with the 24 permutations of ASCE 4-98.""",
    [
        Case("100-40-40 over SRSS, %", ["Most", "Least"], "14.9 -1.0", Tolerance(0.05), nie_extremes),
        Case("Below SRSS, %", ["Share"], "0.18", Tolerance(0.01), nie_share_below_srss, second=([0.173], 0.002)),
        Case("`100-40-40`", ["N", "My"], "620 748", Tolerance(0.001), partial(nie_peaks, "100-40-40")),
        Case("`srss`", ["N", "My"], "547.7 707.4", Tolerance(0.05), partial(nie_peaks, "srss")),
        Case("N", numbered("Permutation {}", 24), NIE_FORCES, Tolerance(0.001), partial(nie_permutations, "N")),
        Case("My", numbered("Permutation {}", 24), NIE_MOMENTS, Tolerance(0.001), partial(nie_permutations, "My")),
    ],
)

CHAPTER = Chapter(
    "The papers' tables",
    """The buildings are in [`examples/papers`](../examples/papers/README.md). El Centro 1940 is the Caltech processing
    at 0.02 s. Taft 1952 is PEER's (RSN 15), which is processed differently from the papers'. The suite is 29 horizontal
    pairs from PEER's NGA-West2.

    Where the column *Second* has a figure, it is that of a second implementation, in NumPy, on the same records. The
    tests hold ours to it as well, so a miss there is not a slip in our program alone.""",
    [
        SADHU_TABLE_2,
        SADHU_TABLE_4,
        SADHU_TABLE_5,
        KUMARI_TABLE_3,
        KUMARI_TABLES_4_AND_5,
        GUPTA_AND_CORDERO,
        POZOS_TABLE_2,
        POZOS_TABLE_3,
        POZOS_SECTION_4_2,
        NIE,
    ],
)
