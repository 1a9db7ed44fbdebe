"""The Python plugin. Expected values are closed forms for two equal storeys."""

from __future__ import annotations

import math
import os
import subprocess
import sys
import time
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import modecomb
import numpy as np
import pytest

G = 9.80665
OMEGA = 10 * np.array([math.sqrt(5) - 1, math.sqrt(5) + 1]) / 2
EFFECTIVE_MASS = 1 + np.array([2, -2]) / math.sqrt(5)
BASIC: dict[str, Any] = {"length_unit": "m", "modes": 2}


def test_peaks_come_by_name_pattern_and_column(ops: Any) -> None:
    result = modecomb.run(ops, **BASIC, spectrum="flat:sa=1", rule=["srss", "abs"], sums={"both": {"node/1/ux": 100}})
    assert result["base/fx"] == pytest.approx([G * np.hypot(*EFFECTIVE_MASS), 2 * G])
    assert result.get("both", "peak", rule="abs") == pytest.approx(2 * G)
    assert result["node/*/ax"].shape == (4,)
    assert result.tables["modes"]["period"] == pytest.approx(2 * math.pi / OMEGA)
    assert list(result.to_dataframe()["response"]) == list(result["response"])
    assert "base/fx" in result
    with pytest.raises(KeyError, match="base/fq"):
        result["base/fq"]


def test_the_readme_snippet_prints_the_base_shear(ops: Any, capsys: pytest.CaptureFixture[str]) -> None:
    readme = (Path(__file__).parents[2] / "README.md").read_text(encoding="utf-8")
    exec(readme.split("```python")[1].split("```")[0], {"ops": ops})
    # The first mode holds over 90 % of the mass, so it alone is kept. It lies on EC8's falling branch.
    expected = G * EFFECTIVE_MASS[0] * 2.5 * 0.3 * 1.2 * 0.5 * OMEGA[0] / (2 * math.pi)
    assert float(capsys.readouterr().out.strip("[]\n")) == pytest.approx(expected)


@pytest.mark.parametrize("shape", [tuple, np.transpose])
def test_a_spectrum_may_be_arrays(ops: Any, shape: Any) -> None:
    periods = np.array([0.0, 1.0, 2.0])
    result = modecomb.run(ops, **BASIC, spectrum=shape([periods, 1 - periods / 4]), rule="srss")
    ordinates = 1 - 2 * math.pi / OMEGA / 4
    assert result["base/fx"] == pytest.approx(G * np.hypot(*(EFFECTIVE_MASS * ordinates)))


def pushover(ops: Any, record: Path, interruption: Any) -> str:
    ops.recorder("Node", "-file", str(record), "-time", "-precision", 17, "-node", 2, "-dof", 1, "disp")
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    ops.load(2, 1.0)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandGeneral")
    ops.test("NormDispIncr", 1e-12, 20)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.8)
    ops.analysis("Static")
    assert ops.analyze(3) == 0
    interruption()
    assert ops.analyze(7) == 0
    assert ops.nodeDisp(2, 1) == pytest.approx(2 * (5 / 100 + 3 / 10))
    ops.remove("recorders")
    return record.read_text()


def test_a_pushover_goes_on_as_if_nothing_had_happened(ops: Any, tmp_path: Path) -> None:
    undisturbed = pushover(ops, tmp_path / "without.out", lambda: None)
    ops.remove("loadPattern", 1)
    ops.remove("timeSeries", 1)
    ops.wipeAnalysis()
    ops.reset()
    with pytest.warns(modecomb.ModecombWarning, match="lateral load of 2.4 along x"):
        disturbed = pushover(ops, tmp_path / "with.out", lambda: modecomb.run(ops, **BASIC, spectrum="flat:sa=1"))
    assert len(undisturbed.splitlines()) == 10
    assert disturbed == undisturbed


def test_without_fork_it_says_what_it_changes(ops: Any, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.delattr(os, "fork")
    with pytest.warns(modecomb.ModecombWarning, match="removes the recorders") as caught:
        assert modecomb.modes(ops, **BASIC)["frequency"] == pytest.approx(OMEGA / 2 / math.pi)
    assert caught[0].filename == __file__
    assert ops.nodeDisp(2, 1) == pytest.approx(0, abs=1e-15)


def test_warnings_point_at_the_caller(ops: Any) -> None:
    with pytest.warns(modecomb.ModecombWarning, match="has only 2") as caught:
        modecomb.modes(ops, length_unit="m", modes=5)
    assert caught[0].filename == __file__


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"spectrum": "flat:sa=1"}, "length_unit"),
        ({**BASIC, "spectrum": "flat:sa=1", "rule": "cqq"}, "cqc"),
        ({**BASIC, "spectrum": "flat:sa=1", "dampng": 0.02}, "damping"),
        ({**BASIC, "spectrum": ([0, 1, 2], [1, 1])}, "one length"),
    ],
)
def test_bad_input_raises(ops: Any, options: dict[str, Any], message: str) -> None:
    with pytest.raises(modecomb.InputError, match=message):
        modecomb.run(ops, **options)


def test_a_solver_that_exits_or_hangs_leaves_python_running(ops: Any) -> None:
    exits = SimpleNamespace(**{**vars(ops), "analyze": lambda _: ops.nodeEigenvector(1, 7)})
    with pytest.raises(modecomb.ModecombError, match="exited or crashed"):
        modecomb.modes(exits, **BASIC)
    hangs = SimpleNamespace(**{**vars(ops), "analyze": lambda _: time.sleep(600)})
    with pytest.raises(modecomb.ModecombError, match="time limit"):
        modecomb.modes(hangs, **BASIC, timeout=1)
    assert ops.getNodeTags() == [0, 1, 2]


def test_a_saved_model_serves_later_runs(ops: Any, tmp_path: Path) -> None:
    archive = tmp_path / "two storeys.npz"
    modecomb.modes(ops, **BASIC, save=archive, levels=["node:0", "node:1", "node:2"], drift_pairs=[(0, 1)])
    result = modecomb.run(archive, spectrum="flat:sa=1", rule="abs", missing_mass=True, out=tmp_path / "out")
    assert result["storey/1/shear-x"] == pytest.approx(2 * G)
    assert result["drift/0-1/drift-x"] == pytest.approx(2 * G / 100)
    assert (tmp_path / "out" / "report.html").is_file()


def test_the_commands_that_need_no_model() -> None:
    peaks = {"mode": [1, 2], "period": [1.0, 0.1], "shear": np.array([3.0, 4.0])}
    assert modecomb.combine(peaks, rule="srss")["shear"] == pytest.approx(5)
    assert modecomb.spectrum("flat:sa=0.4", periods=np.array([0.5, 1.0]))["psa"] == pytest.approx([0.4, 0.4])
    assert "cqc3" in modecomb.rules()["id"]
    sine = 0.3 * np.sin(np.arange(400) * math.pi / 20)
    assert modecomb.record(sine, dt=0.01, record_unit="g")["pga"] == pytest.approx([0.3])


@pytest.mark.filterwarnings("ignore::modecomb.ModecombWarning")
def test_assess_is_exact_for_one_mode(ops: Any) -> None:
    ops.mass(1, 0.0)
    pulse = 0.3 * np.sin(np.arange(400) * math.pi / 20)
    result = modecomb.assess(ops, length_unit="m", modes=1, record=pulse, dt=0.01, record_unit="g", select="node/2/ux")
    assert result["estimate"] == pytest.approx(result["exact"], rel=1e-3)


def test_the_command_is_installed() -> None:
    command = Path(sys.executable).with_name("modecomb")
    assert "cqc" in subprocess.run([command, "rules"], check=True, capture_output=True, text=True).stdout
    assert subprocess.run([command, "run"], check=False, capture_output=True).returncode == 2
