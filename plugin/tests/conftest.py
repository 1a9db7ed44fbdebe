"""The tests run on an installed wheel, with real OpenSeesPy."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import openseespy.opensees as opensees
import pytest


@pytest.fixture
def ops() -> Iterator[Any]:
    """Two unit masses on springs of 100 that yield at 5, in metres."""
    opensees.wipe()
    opensees.model("basic", "-ndm", 1, "-ndf", 1)
    opensees.uniaxialMaterial("Steel01", 1, 5.0, 100.0, 0.1)
    opensees.node(0, 0.0)
    opensees.fix(0, 1)
    for node in (1, 2):
        opensees.node(node, 0.0, "-mass", 1.0)
        opensees.element("zeroLength", node, node - 1, node, "-mat", 1, "-dir", 1)
    yield opensees
    opensees.wipe()
