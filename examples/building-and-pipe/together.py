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


def moments() -> list[float]:
    return [ops.eleResponse(tag, "localForce")[k] for tag, k in MOMENTS.values()]


def moments_for_a_unit_drift() -> NDArray[np.float64]:
    """Pushes the roof slowly, so that the pipe only follows its anchors."""
    build()
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(parts.STOREYS, 1.0, 0.0, 0.0)
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    ops.analyze(1)
    return np.array([moment / drift() for moment in moments()])


def drift() -> float:
    return float(ops.nodeDisp(3, 1) - ops.nodeDisp(1, 1))


def build() -> None:
    parts.start()
    parts.add_building()
    parts.add_pipe(1, 3)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("FullGeneral")
    ops.algorithm("Linear", "-factorOnce")


def time_history(record: NDArray[np.float64]) -> NDArray[np.float64]:
    """Returns a row for each step, with the moments and then the drift."""
    build()
    ops.integrator("Newmark", 0.5, 0.25)
    ops.analysis("Transient")
    ops.eigen("-fullGenLapack", parts.STOREYS + 2 * (parts.UPPER_ANCHOR - parts.LOWER_ANCHOR - 1))
    ops.modalDamping(DAMPING)
    ops.timeSeries("Path", 1, "-dt", DT, "-values", *record, "-factor", GRAVITY)
    ops.pattern("UniformExcitation", 1, 1, "-accel", 1)
    history = []
    for _ in record:
        if ops.analyze(1, DT):
            raise RuntimeError("the transient analysis failed")
        history.append([*moments(), drift()])
    return np.array(history)


if __name__ == "__main__":
    total = np.array([time_history(record) for record in motions()])
    anchor = total[:, :, -1:] * [*moments_for_a_unit_drift(), 1]
    means = [np.abs(part).max(axis=1).mean(axis=0) for part in (total, total - anchor, anchor)]
    print("response,peak,inertial,anchor")
    for name, *peaks in zip([*MOMENTS, "drift"], *means):
        print(name, *(f"{peak:.4f}" for peak in peaks), sep=",")
