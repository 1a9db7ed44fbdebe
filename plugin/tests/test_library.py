"""Keywords, functions, printing and plots. Expected values are closed forms for two equal storeys."""

import inspect
import math
import runpy
import traceback
from pathlib import Path

import matplotlib
import modecomb
import numpy as np
import pytest

matplotlib.use("Agg")

ROOT = Path(__file__).parents[2]
G = 9.80665
OMEGA = 10 * np.array([math.sqrt(5) - 1, math.sqrt(5) + 1]) / 2
PERIODS = 2 * math.pi / OMEGA
MODAL_SHEAR = G * (1 + np.array([2, -2]) / math.sqrt(5))


@pytest.fixture(scope="module")
def model(tmp_path_factory):
    storey = '{"height": 3, "mass": 1, "kx": 100}'
    file = tmp_path_factory.mktemp("model") / "two.json"
    file.write_text(f'{{"type": "storeys", "length-unit": "m", "storeys": [{storey}, {storey}]}}')
    return modecomb.load(file)


def der_kiureghian(i, j):
    """The CQC coefficient for equal damping, from his paper of 1981."""
    r, z = j.omega / i.omega, i.damping
    return 8 * z**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * z**2 * r * (1 + r) ** 2)


def test_the_keywords_are_the_programs_options():
    generator = runpy.run_path(str(ROOT / "plugin" / "generate_commands.py"))
    assert generator["TARGET"].read_text(encoding="utf-8") == generator["source"](), "run plugin/generate_commands.py"
    assert inspect.signature(modecomb.run).parameters["missing_mass"].annotation == "bool | None"
    assert "length_unit: m, cm" in modecomb.run.__doc__


def test_maps_nest_as_in_a_job_file(model):
    result = modecomb.run(
        model,
        spectrum={"flat": {"sa": 1}},
        damping={"rayleigh": {"mass": 0, "stiffness": 0.01}},
        rules=[{"rg192-a": {"f1": 20, "f2": 33, "periodic": {"srss": None}}}],
    )
    assert result["base/fx"] == pytest.approx(np.hypot(*MODAL_SHEAR))
    assert result.tables["modes"]["damping"] == pytest.approx(0.01 * OMEGA / 2)


def test_a_function_is_a_rule(model):
    result = modecomb.run(model, spectrum="flat:sa=1", rule=[lambda i, j: 0.25, lambda i, j: 1])
    assert result.get("base/fx", "peak", rule="lambda") == pytest.approx(
        math.sqrt(MODAL_SHEAR @ MODAL_SHEAR + 0.5 * MODAL_SHEAR.prod())
    )
    assert result.get("base/fx", "peak", rule="lambda-2") == pytest.approx(2 * G)


@pytest.mark.filterwarnings("ignore::modecomb.ModecombWarning")
def test_it_gets_cqc3_and_assess():
    building, rules = ROOT / "examples/models/eccentric.json", ["cqc", der_kiureghian]
    result = modecomb.run(building, spectrum="flat:sa=1", rule=rules, spatial="cqc3:gamma=0.5", damping=0.05)
    for column in ("peak", "angle"):
        assert result[column][1::2] == pytest.approx(result[column][::2])
    noise = tuple(np.random.default_rng(1).normal(size=(2, 300)))
    assessed = modecomb.assess(building, record=noise, dt=0.01, record_unit="m/s2", rule=rules, select="base/fx")
    assert list(assessed["rule"]) == ["cqc", "der_kiureghian"]
    assert assessed["estimate"][1] == pytest.approx(assessed["estimate"][0])
    measured = modecomb.assess(building, record=noise, dt=0.01, record_unit="m/s2", rule=rules, show="correlation")
    assert measured.tables["correlation"]["cqc"] == pytest.approx(measured.tables["correlation"]["der_kiureghian"])


def test_a_function_is_a_spectrum_and_may_call_modecomb(model):
    result = modecomb.run(model, spectrum=lambda period, damping: damping / period, damping=0.1, rule="abs")
    assert result["base/fx"] == pytest.approx(MODAL_SHEAR @ (0.1 / PERIODS))
    nested = modecomb.run(model, spectrum=lambda t: modecomb.spectrum("flat:sa=3", periods=t)["psa"][0], rule="abs")
    assert nested["base/fx"] == pytest.approx(6 * G)
    assert any("the same at any damping" in note for note in nested.assumptions)


def test_an_exception_comes_back_with_its_own_traceback(model):
    def faulty(i, j):
        return 1 / (i.damping - j.damping)

    with pytest.raises(ZeroDivisionError) as caught:
        modecomb.run(model, spectrum="flat:sa=1", rule=faulty)
    assert traceback.extract_tb(caught.value.__traceback__)[-1].name == "faulty"
    assert modecomb.run(model, spectrum="flat:sa=1", rule="abs")["base/fx"] == pytest.approx(2 * G)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"rule": lambda i, j: i.omega / 100}, "either way round"),
        ({"rule": lambda i, j: None}, "from -1 to 1"),
        ({"rule": lambda wi, wj, zi, zj: 0}, "two modes"),
        ({"spectrum": lambda period: -1}, "no acceleration"),
        ({"spectrum": np.ones(9)}, "record_unit"),
        ({"spatial": max}, "only a modal rule"),
    ],
)
def test_a_faulty_value_is_named(model, options, message):
    with pytest.raises(modecomb.InputError, match=message):
        modecomb.run(model, **{"spectrum": "flat:sa=1", **options})


def test_results_print_their_numbers_and_names_stay_text(model):
    result = modecomb.run(model, spectrum="flat:sa=1", rule="abs", sums={"<b>": {"base/fx": 10}})
    assert "196.13" in repr(result)
    assert "<td>&lt;b&gt;</td>" in result._repr_html_()
    assert "1.0166" in repr(result.tables["modes"])


def test_plots_hold_the_numbers(model):
    result = modecomb.run(model, spectrum=([0, 5], [1, 0.5]), rule="abs")
    ax = result.plot_spectrum()
    periods, ordinates = ax.lines[0].get_data()
    assert ordinates == pytest.approx(1 - periods / 10)
    dots = np.array(ax.collections[0].get_offsets()).T
    assert dots == pytest.approx(np.array([PERIODS, 1 - PERIODS / 10]))
    assert max(result.plot_storeys("shear").lines[0].get_xdata()) == pytest.approx(MODAL_SHEAR @ (1 - PERIODS / 10))
    assert np.abs(result.plot_mode(1).lines[0].get_xdata()) == pytest.approx([0, (math.sqrt(5) - 1) / 2, 1])
    with pytest.raises(modecomb.InputError, match="floor_spectra"):
        result.plot_floor_spectra()
    with pytest.warns(modecomb.ModecombWarning, match="overshoots"):
        floor = modecomb.floor_spectra(model, select="floor/2/ax", spectrum="ec8:type=1,ground=B,ag=0.3", duration=15)
    frequencies, ordinates = floor.plot_floor_spectra().lines[0].get_data()
    assert frequencies[np.argmax(ordinates)] == pytest.approx(1 / PERIODS[0], rel=0.05)


def test_a_frames_mode_is_drawn_on_its_members():
    ax = modecomb.modes(ROOT / "examples/opensees/frame.py", length_unit="m", modes=9).plot_mode(1)
    rest, moved = (np.array(line.get_data_3d()) for line in ax.lines)
    assert np.nanmax(rest, axis=1) == pytest.approx([8, 6, 10.5])
    assert np.nanmax(np.abs(moved - rest)[:, rest[2] == 0]) == pytest.approx(0, abs=1e-12)
    assert np.nanmax(np.abs(moved - rest)) == pytest.approx(1.05)
