"""The NumPy peers for CQC in three directions under a flat spectrum of 1 g.

usage: numpy_cqc.py kernels ARCHIVE   prints each kernel's best time, and saves the peaks beside the archive
       numpy_cqc.py csv ARCHIVE       prints the peaks as CSV, one direction at a time
"""

import json
import sys
import time
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
DAMPING = 0.05


def load(archive: str) -> tuple[Array, Array, Array]:
    """Returns the responses, each mode's gain along each axis, and the correlation matrix."""
    data = np.load(archive)
    omega = data["omega"]
    r = omega[:, None] / omega
    rho = 8 * DAMPING**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * DAMPING**2 * r * (1 + r) ** 2)
    return data["responses"], data["participation"] * data["gravity"] / omega[:, None] ** 2, rho


def squares_by_direction(responses: Array, gains: Array, rho: Array) -> Array:
    peaks = (responses * gains[:, [k]] for k in range(3))
    return np.array([np.einsum("ix,ij,jx->x", p, rho, p, optimize=True) for p in peaks])


def per_direction(responses: Array, gains: Array, rho: Array) -> Array:
    return np.asarray(np.sqrt(squares_by_direction(responses, gains, rho).sum(axis=0)))


def folded(responses: Array, gains: Array, rho: Array) -> Array:
    return np.asarray(np.sqrt(np.einsum("ix,ix->x", (gains @ gains.T * rho) @ responses, responses)))


def time_kernels(archive: str) -> None:
    inputs = load(archive)
    kernels: list[Callable[[Array, Array, Array], Array]] = [per_direction, folded]
    best: dict[str, float] = {}
    for kernel in kernels * 3:
        start = time.perf_counter()
        peaks = kernel(*inputs)
        seconds = time.perf_counter() - start
        best[kernel.__name__] = min(seconds, best.get(kernel.__name__, seconds))
        np.save(f"{archive}.{kernel.__name__}.npy", peaks)
    print(json.dumps(best))


def print_csv(archive: str) -> None:
    squares = squares_by_direction(*load(archive))
    rows = np.sqrt([squares.sum(axis=0), *squares]).T.tolist()
    print("response,peak,x,y,z")
    print("\n".join(f"r{i},{peak:.12g},{x:.12g},{y:.12g},{z:.12g}" for i, (peak, x, y, z) in enumerate(rows, 1)))


if __name__ == "__main__":
    {"kernels": time_kernels, "csv": print_csv}[sys.argv[1]](sys.argv[2])
