"""Prints the pipe's mean peak moments from time histories of the building and the pipe as one model, as CSV.

It uses OpenSees and NumPy alone. The motions are seeded noise, shaped until their mean spectrum is that of the jobs.
"""

import numpy as np
import openseespy.opensees as ops
import parts
from numpy.typing import NDArray

MOTIONS, DT, SAMPLES, DAMPING, GRAVITY = 20, 0.005, 6000, 0.05, 9.80665
# Each response's name in modecomb, with its element and its place among that element's local forces.
MOMENTS = {f"element/{tag}/localForce/{k}": (tag, k - 1) for tag, k in [(100, 3), (102, 3), (104, 3), (109, 6)]}


def eurocode_spectrum(periods: NDArray[np.float64]) -> NDArray[np.float64]:
    """Returns Eurocode 8's elastic spectrum of type 1, on ground B and for 0.3 g."""
    rising, falling = 1 + 1.5 * periods / 0.15, 2.5 * np.minimum(0.5 / periods, 1 / periods**2)
    return np.asarray(0.3 * 1.2 * np.minimum(2.5, np.minimum(rising, falling)))


def motions() -> NDArray[np.float64]:
    """Returns accelerations in g that last about 15 s, from 5 to 95 % of their Arias intensity."""
    size = 8192
    times, hertz = DT * np.arange(size), np.fft.rfftfreq(size, DT)
    envelope = np.minimum(np.minimum(1, (times / 3) ** 2), np.exp((17 - times) / 3))
    noise = np.fft.rfft(np.random.default_rng(1).standard_normal((MOTIONS, size)))
    controls = np.geomspace(0.4, 33, 40)
    shape = np.ones(len(controls))
    for _ in range(8):
        records = envelope * np.fft.irfft(noise * np.interp(hertz, [0, *controls, 50], [0, *shape, 0]))
        transform = np.fft.rfft(records)
        gains = [1 / (1 - (hertz / f) ** 2 + 2j * DAMPING * hertz / f) for f in controls]
        mean = [np.abs(np.fft.irfft(transform * gain)).max(axis=1).mean() for gain in gains]
        shape *= eurocode_spectrum(1 / controls) / mean
    return np.asarray(records[:, :SAMPLES])


def time_history(record: NDArray[np.float64]) -> NDArray[np.float64]:
    """Returns the peak of each moment, and then that of floor 3's displacement relative to floor 1."""
    parts.start()
    parts.add_building()
    parts.add_pipe(1, 3)
    ops.eigen("-fullGenLapack", parts.STOREYS + 2 * (parts.UPPER_ANCHOR - parts.LOWER_ANCHOR - 1))
    ops.modalDamping(DAMPING)
    ops.timeSeries("Path", 1, "-dt", DT, "-values", *record, "-factor", GRAVITY)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    history = []
    for _ in record:
        if ops.analyze(1, DT):
            raise RuntimeError("the transient analysis failed")
        moments = [ops.eleResponse(tag, "localForce")[k] for tag, k in MOMENTS.values()]
        history.append([*moments, ops.nodeDisp(3, 1) - ops.nodeDisp(1, 1)])
    return np.asarray(np.abs(history).max(axis=0))


if __name__ == "__main__":
    peaks = np.array([time_history(record) for record in motions()])
    print("response,mean,deviation")
    for name, column in zip([*MOMENTS, "drift"], peaks.T):
        print(f"{name},{column.mean():.4f},{column.std(ddof=1):.4f}")
