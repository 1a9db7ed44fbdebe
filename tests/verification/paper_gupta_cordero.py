"""The tables of Gupta and Cordero."""

from __future__ import annotations

import functools
import math
from functools import partial
from typing import Any

import modecomb

from figures import Case, Miss, Section, Tolerance
from inputs import EL_CENTRO, TAFT, storey_model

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
