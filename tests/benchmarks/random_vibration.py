"""The kernel of random-vibration, which is three quadratic forms, against that of our own CQC.

With each direction's peak kept, as the command keeps them, both rules make a pass for each direction. Without,
CQC folds three directions into one pass, which no rule with peak factors can do. That row has a third of the target.
"""

from pathlib import Path
from typing import Any

import numpy as np
from combination import jmh, make_archive, row

SPECTRUM = "rg160:pga=0.3"


def run(modecomb: Path, scratch: Path) -> list[dict[str, Any]]:
    archive = make_archive(scratch / "model.npz", 100_000, 1000, static=True)
    rule = "random-vibration:duration=15"
    ours, peaks = jmh(archive, rule=rule, spectrum=SPECTRUM, directional=True)
    _, exact = jmh(archive, rule=rule, spectrum=SPECTRUM, directional=True, dense=True, runs=1)
    # The rule's peak factor can magnify the 1e-9 that the low-rank kernel allows in each form.
    gap = float(np.max(np.abs(peaks / exact - 1)))
    if not gap < 1e-7:
        raise AssertionError(f"the low-rank and dense kernels differ by {gap}")
    work = "random-vibration in three directions, 100,000 x 1,000, kernel"
    return [
        row(work, "our CQC, per direction", ours, jmh(archive, spectrum=SPECTRUM, directional=True)[0], 1 / 4, gap),
        row(work, "our CQC, folded into one pass", ours, jmh(archive, spectrum=SPECTRUM)[0], 1 / 12, gap),
    ]
