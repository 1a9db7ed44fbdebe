"""Times the sides of a comparison in turns, so that a change in the host's load meets them all alike."""

from collections.abc import Callable
from statistics import median


def median_of_turns(turns: int, *sides: Callable[[], float]) -> list[float]:
    """Returns each side's median time. A side does its work once, and returns the seconds that it took."""
    rounds = [[side() for side in sides] for _ in range(turns)]
    return [median(times) for times in zip(*rounds, strict=True)]
