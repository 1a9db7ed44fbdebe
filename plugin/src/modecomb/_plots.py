"""Plots of results, through Matplotlib, which is imported only when one is asked for."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from modecomb._errors import InputError
from modecomb._table import Array, Table

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# The edges of each shape of element, as pairs of its corners.
EDGES = {
    "LINE": "01",
    "TRIANGLE": "01 12 20",
    "QUADRILATERAL": "01 12 23 30",
    "TETRAHEDRON": "01 12 20 03 13 23",
    "WEDGE": "01 12 20 34 45 53 03 14 25",
    "HEXAHEDRON": "01 12 23 30 45 56 67 74 04 15 26 37",
}
SWAY = 0.1
"""The largest movement in a picture of a mode, as a share of the structure's size."""


def spectrum(tables: Mapping[str, Table], curves: Mapping[str, Sequence[Array]], ax: Axes | None) -> Axes:
    if not curves and "psa" not in next(iter(tables.values())):
        raise InputError("this result has no spectrum: plot one from run or spectrum")
    ax = _axes(ax, "Period (s)", "Pseudo-acceleration (g)")
    if not curves:
        table = next(iter(tables.values()))
        for label, rows in _series(table, ["spectrum", "damping"]):
            ax.plot(table["period"][rows], table["psa"][rows], label=label)
    for index, (axis, curve) in enumerate(curves.items()):
        modes, colour = tables["modes"], f"C{index}"
        if curve:
            ax.plot(*curve, color=colour, linestyle=["-", "--", ":"][index])
        area = 8 + 300 * np.nan_to_num(modes[f"mass-{axis}"])
        ax.scatter(modes["period"], modes[f"sa-{axis}"], area, color=colour, alpha=0.6, label=f"Modes along {axis}")
    ax.set_xlim(left=0)
    ax.set_ylim(bottom=0)
    ax.legend()
    return ax


def storeys(tables: Mapping[str, Table], column: str, ax: Axes | None) -> Axes:
    if "storeys" not in tables:
        raise InputError('this result has no storeys: give levels="auto", or the elevations of the floors')
    table = tables["storeys"]
    if column not in table or table[column].dtype == object:
        raise InputError(f"the storeys have no numbers named {column!r}. The columns are {', '.join(table)}")
    ax = _axes(ax, column, "Level")
    for label, rows in _series(table, ["direction", "rule", "spatial"]):
        rows = rows[np.argsort(table["storey"][rows])]
        top = table["storey"][rows]
        ax.plot(np.repeat(table[column][rows], 2), np.column_stack([top - 1, top]).ravel(), label=label)
    ax.set_xlim(left=0)
    ax.yaxis.get_major_locator().set_params(integer=True)  # type: ignore[call-arg, unused-ignore]
    ax.legend()
    return ax


def floor_spectra(table: Table, ax: Axes | None) -> Axes:
    if not {"response", "frequency", "psa"} <= set(table):
        raise InputError("this result has no floor spectra: they come from floor_spectra")
    ax = _axes(ax, "Frequency (Hz)", "Pseudo-acceleration (g)")
    for label, rows in _series(table, ["response", "damping"]):
        (line,) = ax.semilogx(table["frequency"][rows], table["psa"][rows], label=label)
        if "broadened" in table:
            ax.semilogx(table["frequency"][rows], table["broadened"][rows], "--", color=line.get_color())
    ax.set_ylim(bottom=0)
    ax.legend()
    return ax


def mode_shape(tables: Mapping[str, Table], shapes: Mapping[str, Any], mode: int, ax: Axes | None) -> Axes:
    if shapes.get("large"):
        raise InputError("the analysis of so large a model keeps no shapes: plot them from the result of modes")
    if not len(shapes.get("numbers", ())):
        raise InputError("this result has no mode shapes: its model gives neither nodes nor levels")
    if not 1 <= mode <= len(shapes["values"]):
        raise InputError(f"mode must be from 1 to {len(shapes['values'])}, but is {mode}")
    values, axes = shapes["values"][mode - 1], shapes["axes"].astype(int)
    if "nodes" in shapes:
        ax = _deformed(shapes, values, axes, ax)
    else:
        ax = _axes(ax, "Mode shape", "Level")
        for axis in np.unique(axes):
            shape = values[axes == axis] / (np.abs(values).max() or 1)
            ax.plot([0, *shape], [0, *shapes["numbers"][axes == axis]], "o-", label=f"Along {'xyz'[axis]}")
        ax.legend()
    period = f": {tables['modes']['period'][mode - 1]:.4g} s" if "modes" in tables else ""
    ax.set_title(f"Mode {mode}{period}")
    return ax


def _deformed(shapes: Mapping[str, Any], values: Array, axes: Array, ax: Axes | None) -> Axes:
    import matplotlib.pyplot as plt

    nodes = shapes["nodes"].reshape(-1, 4)
    nodes = nodes[np.argsort(nodes[:, 0])]
    tags, rest = nodes[:, 0], nodes[:, 1:]
    known = np.isin(shapes["numbers"], tags)
    movement = np.zeros_like(rest)
    movement[np.searchsorted(tags, shapes["numbers"][known]), axes[known]] = values[known]
    moved = rest + movement * SWAY * (np.ptp(rest, axis=0).max() or 1) / (np.abs(movement).max() or 1)

    edges = [np.empty((0, 2), dtype=int)]
    for shape, pairs in EDGES.items():
        ends = np.array([[int(corner) for corner in pair] for pair in pairs.split()])
        corners = np.searchsorted(tags, shapes["elements"][shape]).reshape(-1, ends.max() + 1)
        edges.append(corners[:, ends].reshape(-1, 2))

    # The vertical axis comes last, so that it points up. A plane structure gets a plane picture.
    vertical = shapes["vertical"]
    spans = np.ptp(np.vstack([rest, moved]), axis=0)
    level = sorted(
        (axis for axis in range(3) if axis != vertical), key=lambda axis: not spans[axis] > 1e-9 * spans.max()
    )
    in_space = ax.name == "3d" if ax else spans[level[1]] > 1e-9 * spans.max()
    shown = [*level[: 2 if in_space else 1], vertical]
    ax = ax or plt.figure().add_subplot(projection="3d" if in_space else None)
    for points, style in ((rest, {"color": "0.75", "linewidth": 0.8}), (moved, {"color": "C0"})):
        lines = points[np.vstack(edges)][:, :, shown]
        # One line with gaps draws far faster than a line for each edge.
        gaps = np.full((len(lines), 1, len(shown)), np.nan)
        ax.plot(*np.concatenate([lines, gaps], axis=1).reshape(-1, len(shown)).T, **style)  # type: ignore[arg-type, unused-ignore]
    ax.set(**{f"{name}label": "xyz"[axis] for name, axis in zip("xyz", shown)})
    ax.set_aspect("equal")
    return ax


def _axes(ax: Axes | None, x: str, y: str) -> Axes:
    import matplotlib.pyplot as plt

    ax = ax or plt.figure().add_subplot()
    ax.set(xlabel=x, ylabel=y)
    ax.grid(alpha=0.3)
    return ax


def _series(table: Table, keys: Sequence[str]) -> Iterator[tuple[str, Array]]:
    """Gives the rows of each combination of the keys' values, labelled by those that vary."""
    keys = [key for key in keys if key in table]
    keys = [key for key in keys if len(set(table[key].tolist())) > 1] or keys[:1]
    labels = np.array([", ".join(map(str, row)) for row in zip(*(table[key].tolist() for key in keys))])
    for label in dict.fromkeys(labels.tolist()):
        # Matplotlib would read text between dollar signs as mathematics.
        yield label.replace("$", r"\$"), np.flatnonzero(labels == label)
