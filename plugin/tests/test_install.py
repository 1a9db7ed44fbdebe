"""One pip install is the whole set-up: in a new environment outside the checkout, with no Java on the path."""

import json
import math
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def environment(folder, *requirements):
    """Makes an environment with one pip install, and returns what runs its programs without Java."""
    subprocess.run([sys.executable, "-m", "venv", folder / "venv"], check=True)
    programs = folder / "venv" / "bin"
    subprocess.run([programs / "pip", "install", "-q", "--no-compile", *requirements], cwd=folder, check=True)
    variables = {"PATH": str(programs), "HOME": str(folder), "LANG": "C.UTF-8"}
    assert shutil.which("java", path=variables["PATH"]) is None

    def run(program, *arguments):
        done = subprocess.run(
            [programs / program, *arguments], cwd=folder, env=variables, capture_output=True, text=True
        )
        assert done.returncode == 0, done.stderr
        return done

    return run


def test_from_the_wheel_the_notebook_gives_a_storey_table_plots_and_a_report(tmp_path):
    (wheel,) = (ROOT / "plugin/build/wheel").glob("modecomb-*.whl")
    run = environment(tmp_path, f"{wheel}[opensees]", "nbclient", "ipykernel")
    shutil.copy(ROOT / "examples/opensees/design.ipynb", tmp_path)
    run("jupyter-execute", "--inplace", "design.ipynb")
    cells = json.loads((tmp_path / "design.ipynb").read_text(encoding="utf-8"))["cells"]
    shown = [output["data"] for cell in cells for output in cell.get("outputs", []) if "data" in output]
    assert sum("image/png" in output for output in shown) == 4
    assert any("<th>drift-ratio</th>" in "".join(output.get("text/html", "")) for output in shown)
    assert "Three-storey frame" in (tmp_path / "results/report.html").read_text(encoding="utf-8")

    script = shutil.copy(ROOT / "examples/opensees/frame.py", tmp_path)
    command = run("modecomb", "modes", "--model", script, "--length-unit", "m", "--modes", "9", "--format", "csv")
    assert "WARNING" not in command.stderr
    assert len(command.stdout.splitlines()) == 10


@pytest.mark.skipif(not (ROOT / ".git").exists(), reason="this is not a git checkout")
def test_from_the_git_url(tmp_path):
    run = environment(tmp_path, f"git+{ROOT.as_uri()}#subdirectory=plugin")
    table = {"period": [1.0, 0.1], "shear": [1.0, 1.0]}
    program = f"import modecomb; print(modecomb.combine({table}, rule='srss')['shear'])"
    assert float(run("python", "-c", program).stdout) == pytest.approx(math.sqrt(2))
