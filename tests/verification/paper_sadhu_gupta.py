"""The tables of Sadhu and Gupta."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

import modecomb

from figures import Case, Miss, Percent, Section, Tolerance
from inputs import EL_CENTRO, PAPERS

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
