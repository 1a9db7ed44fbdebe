"""What the manual is made of: published figures, the cases that compute ours, and the verdict on each."""

from __future__ import annotations

import functools
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal


@dataclass(frozen=True)
class Tolerance:
    """A tolerance in the figure's own unit."""

    size: float

    def difference(self, ours: float, published: float) -> float:
        return ours - published

    def admits(self, difference: float) -> bool:
        return abs(difference) <= self.size

    def __str__(self) -> str:
        return f"{Decimal(str(self.size)).normalize():f}"


class Percent(Tolerance):
    """A tolerance in % of the published figure."""

    def difference(self, ours: float, published: float) -> float:
        return 100 * (ours / published - 1)

    def __str__(self) -> str:
        return f"{self.size:g} %"


class Ceiling(Tolerance):
    """The tolerance of a published upper limit: ours may lie anywhere below, and this much above."""

    def admits(self, difference: float) -> bool:
        return difference <= self.size

    def __str__(self) -> str:
        return f"{super().__str__()} above" if self.size else "Not above"


@dataclass(frozen=True)
class Miss:
    """Why a figure is outside its tolerance, and the bound that it still keeps, in the tolerance's terms."""

    bound: float
    cause: str


@dataclass(frozen=True)
class Case:
    """One analysis, and the published figures that it should give.

    Attributes:
        labels: a name for each figure.
        published: the figures as their source prints them, with spaces between.
        compute: gives our figures, in the same order.
        misses: the figures that are known to be outside the tolerance, by label.
        second: the figures of a second implementation in NumPy, and how close ours must be to them.
    """

    name: str
    labels: Sequence[str]
    published: str
    tolerance: Tolerance
    compute: Callable[[], Iterable[float]]
    misses: Mapping[str, Miss] = field(default_factory=dict)
    second: tuple[Sequence[float], float] | None = None

    def __post_init__(self) -> None:
        counts = {len(self.labels), len(self.published.split()), len(self.second[0] if self.second else self.labels)}
        if len(counts) > 1 or not set(self.misses) <= set(self.labels):
            raise ValueError(f"the labels of '{self.name}' do not match its figures or its misses")

    @functools.cached_property
    def figures(self) -> list[Figure]:
        ours = list(map(float, self.compute()))
        if len(ours) != len(self.labels):
            raise ValueError(f"'{self.name}' gave {len(ours)} figures, and has {len(self.labels)} labels")
        return [Figure(self, index, value) for index, value in enumerate(ours)]


@dataclass(frozen=True)
class Figure:
    """Our value for one of a case's published figures."""

    case: Case
    index: int
    ours: float

    @property
    def label(self) -> str:
        return self.case.labels[self.index]

    @property
    def published(self) -> str:
        return self.case.published.split()[self.index]

    @property
    def difference(self) -> float:
        return self.case.tolerance.difference(self.ours, float(self.published))

    @property
    def miss(self) -> Miss | None:
        return self.case.misses.get(self.label)

    @property
    def limit(self) -> Tolerance:
        """Returns the case's tolerance, or the bound of a recorded miss."""
        return replace(self.case.tolerance, size=self.miss.bound) if self.miss else self.case.tolerance

    def fault(self) -> str | None:
        """Says what is wrong, if anything. A recorded miss is wrong once it outgrows its bound, or is no miss."""
        tolerance = self.case.tolerance
        found = f"{self.case.name}, {self.label}: {self.ours:.7g} against the published {self.published}"
        if not self.limit.admits(self.difference):
            return f"{found}, which is outside {self.limit}"
        if self.miss and tolerance.admits(self.difference):
            return f"{found}, which is recorded as a miss but is within {tolerance}"
        if self.case.second and not abs(self.ours - self.case.second[0][self.index]) <= self.case.second[1]:
            return f"{found}, and the second implementation's {self.case.second[0][self.index]:g}"
        return None


@dataclass(frozen=True)
class Section:
    """A benchmark or a paper's table. Its text gives the source and the model."""

    title: str
    text: str
    cases: Sequence[Case] = ()
    needs_records: bool = False
    # Gives a table that has no published figures to stand against.
    measure: Callable[[], str] | None = None


@dataclass(frozen=True)
class Chapter:
    title: str
    text: str
    sections: Sequence[Section]


def numbered(name: str, count: int) -> list[str]:
    return [name.format(number) for number in range(1, count + 1)]
