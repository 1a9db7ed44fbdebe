"""The Python package, from its wheel. Expected values are the closed forms in support.py."""

import gc
import math
import os
import subprocess
import sys
from pathlib import Path

import modecomb
import numpy as np
import pytest
import support
from modecomb import _server
from support import G, base_shear, eventually, is_running, leftovers

FLAT = {"spectrum": "flat:sa=1", "rule": "srss"}
TWO_MODES = {"length_unit": "m", "modes": 2}


@pytest.fixture(autouse=True)
def own_java(folder):
    """Each test's Java has that test's temporary folder, and must leave it empty."""
    yield
    _server._stop_all()
    gc.collect()
    assert leftovers() == []


def test_a_live_model_a_kept_model_and_a_rule_in_python():
    script = {}
    exec(support.SCRIPT, script)
    with pytest.warns(modecomb.ModecombWarning, match="cannot fork"):
        live = modecomb.run(script["ops"], **TWO_MODES, out="Łódź", **FLAT)
        kept = modecomb.load(script["ops"], **TWO_MODES)
    assert live["base/fx"] == pytest.approx(base_shear(), rel=1e-9)
    assert live["node/2/ux"] == pytest.approx(support.roof_displacement(), rel=1e-9)
    assert Path("Łódź/report.html").is_file()
    assert np.sqrt(script["ops"].eigen("-fullGenLapack", 2)) == pytest.approx(support.OMEGAS)

    script["ops"].wipe()
    halved = modecomb.run(kept, modes=2, spectrum=lambda period: 0.5, rule=lambda i, j: 0.3)
    assert halved["base/fx"] == pytest.approx(base_shear(0.3) / 2, rel=1e-9)
    with pytest.raises(ZeroDivisionError):
        modecomb.run(kept, modes=2, spectrum="flat:sa=1", rule=lambda i, j: 1 / 0)

    # A sudden, steady acceleration makes the first mode overshoot by exp(-πζ/√(1 - ζ²)). The other is static.
    step = {"record": np.ones(2000), "dt": 0.001, "record_unit": "g", "damping": 0.05}
    with pytest.warns(modecomb.ModecombWarning, match="static response of the rest"):
        assessed = modecomb.assess(kept, modes=1, select="base/fx", **step)
    overshoot = math.exp(-math.pi * 0.05 / math.sqrt(1 - 0.05**2))
    assert assessed["exact"] == pytest.approx(G * (2 + support.MASSES[0] * overshoot), rel=1e-3)


@pytest.mark.filterwarnings("ignore:the model does not give its total mass")
def test_large_archives_can_be_replaced_and_deleted_at_once():
    """Elsewhere an archive of this size is mapped, and so are its peaks. Windows holds on to a mapped file."""
    count, omega = 270_000, np.array([10.0, 20, 30, 40])
    arrays = {"version": 1, "gravity": G, "omega": omega, "participation": np.tile([1.0, 0, 0], (4, 1))}
    for scale, save in enumerate([np.savez, np.savez_compressed], start=1):
        save("large.npz", responses=np.outer(scale * omega**2, np.ones(count)), **arrays)
        # Each of the four modes gives scale × g.
        result = modecomb.run("large.npz", modes=4, **FLAT)
        assert result["peak"] == pytest.approx(np.full(count, 2 * scale * G))
        os.remove("large.npz")
        # Wine accepts the removal of a mapped file, but keeps it listed.
        assert "large.npz" not in os.listdir()
        assert [name for name in leftovers() if Path("Temp", name).is_dir()] == []


@pytest.mark.parametrize("ending", ["interrupt", "kill"])
def test_java_and_its_solver_end_with_the_call_or_with_python(ending):
    """The interrupt is the one that a notebook's stop button makes."""
    Path("slow.py").write_text(support.SLOW_SCRIPT)
    program = f"""
import _thread, modecomb, pathlib, support, threading
with modecomb._server.borrowed() as server:
    print(server.process.pid, flush=True)
if {ending == "interrupt"}:
    threading.Thread(target=lambda: (support.solver_pid(), _thread.interrupt_main())).start()
try:
    modecomb.modes("slow.py", length_unit="m", source_option="transport=pipe")
except KeyboardInterrupt:
    print(modecomb.run("storeys.json", modes=2, **{FLAT})["base/fx"], modecomb._server._servers.by_depth[0].process.pid)
"""
    variables = {**os.environ, "PYTHONPATH": str(support.HERE)}
    with subprocess.Popen([sys.executable, "-c", program], stdout=subprocess.PIPE, env=variables) as python:
        try:
            processes = [int(python.stdout.readline()), support.solver_pid()]
            if ending == "interrupt":
                shear, second_java = python.communicate(timeout=support.TIME_LIMIT)[0].split()
                assert float(shear) == pytest.approx(base_shear(), rel=1e-9)
                processes.append(int(second_java))
            else:
                assert all(map(is_running, processes))
        finally:
            python.kill()
    eventually(lambda: not any(map(is_running, processes)))


def test_the_command_needs_no_java_on_the_path(folder, monkeypatch):
    monkeypatch.setenv("PATH", "C:\\windows\\system32")
    Path("一時 ファイル").mkdir()
    monkeypatch.setenv("TMP", str(folder / "一時 ファイル"))
    Path("ω 1.py").write_text(support.SCRIPT)
    options = ["--model", "ω 1.py", "--length-unit", "m", "--modes", "2", "--show", "modes", "--format", "csv"]
    ran = support.run([sys.executable, "-m", "modecomb", "modes", *options])
    assert ran.returncode == 0, ran.stderr
    periods = np.genfromtxt(ran.stdout.splitlines(), delimiter=",", names=True)["period"]
    assert 2 * math.pi / periods == pytest.approx(support.OMEGAS)
