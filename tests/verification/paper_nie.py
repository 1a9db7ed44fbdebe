"""The tables of Nie, Morante, Miranda and Braverman."""

from __future__ import annotations

import itertools
from collections.abc import Iterable
from functools import partial

import modecomb
import numpy as np

from figures import Case, Section, Tolerance, numbered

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
