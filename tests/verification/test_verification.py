"""Holds every case of the manual to its published figures, and the committed page to what the cases give today."""

from __future__ import annotations

import statistics
from pathlib import Path

import pytest

import manual
import vibration_accuracy
from figures import Case, Ceiling, Miss, Percent, Section, Tolerance
from inputs import BENCHMARKS, DATA, ROOT
from page_text import computed, differences

pytestmark = pytest.mark.filterwarnings("ignore::modecomb.ModecombWarning")
needs_records = pytest.mark.skipif(not DATA.is_dir(), reason=f"the real records are not in {DATA}")
SECTIONS = [pytest.param(s, id=s.title, marks=[needs_records] if s.needs_records else []) for s in manual.SECTIONS]
CASES = [
    pytest.param(case, id=f"{section.title}: {case.name}", marks=[needs_records] if section.needs_records else [])
    for section in manual.SECTIONS
    for case in section.cases
]
COMMITTED = manual.PAGE.read_text(encoding="utf-8")


def assert_up_to_date(fresh: str, committed: str) -> None:
    stale = differences(fresh, committed)
    assert not stale, "\n".join(["docs/verification.md is out of date: run tests/verification/run", *stale])


@pytest.mark.parametrize("case", CASES)
def test_the_published_figures_are_met_or_are_recorded_misses(case: Case) -> None:
    assert [figure.fault() for figure in case.figures if figure.fault()] == []


@pytest.mark.parametrize("section", SECTIONS)
def test_the_section_is_up_to_date(section: Section) -> None:
    assert_up_to_date(manual.section_text(section), manual.section_in(COMMITTED, section))


def test_the_rest_of_the_page_is_up_to_date() -> None:
    assert manual.NOT_RECOMPUTED not in COMMITTED
    assert_up_to_date(manual.whole_page({s.title: manual.section_in(COMMITTED, s) for s in manual.SECTIONS}), COMMITTED)


@needs_records
@pytest.mark.parametrize(
    ("rule", "family", "mean"),
    [
        ("cqc", "storey", -11),
        ("cqc", "floor", -15),
        ("random-vibration", "storey", 2),
        ("random-vibration", "floor", -2),
    ],
)
def test_flexible_buildings_have_the_second_implementations_errors(rule: str, family: str, mean: float) -> None:
    """It gives whole points, and some of its uniform buildings may not be ours."""
    assert statistics.fmean(vibration_accuracy.peak_errors(rule, family, "flexible")) == pytest.approx(mean, abs=1.5)


def test_every_job_is_in_the_manual_and_in_its_readme() -> None:
    readme = (BENCHMARKS / "README.md").read_text(encoding="utf-8")
    jobs = list(BENCHMARKS.glob("*.yaml"))
    assert jobs
    assert [job.name for job in jobs if job.relative_to(ROOT).as_posix() not in COMMITTED] == []
    assert [job.name for job in jobs if f"`{job.name}`" not in readme] == []


@pytest.mark.parametrize(
    ("ours", "tolerance", "bound", "fault"),
    [
        (201.9, Percent(1), None, None),
        (197.9, Percent(1), None, "outside 1 %"),
        (float("nan"), Percent(1), None, "outside 1 %"),
        (201.9, Tolerance(1), None, "outside 1"),
        (205, Percent(1), 3, None),
        (207, Percent(1), 3, "outside 3 %"),
        (201, Percent(1), 3, "recorded as a miss"),
        (150, Ceiling(0), None, None),
        (200.1, Ceiling(0), None, "outside"),
    ],
)
def test_a_figure_can_fail(ours: float, tolerance: Tolerance, bound: float | None, fault: str | None) -> None:
    case = Case("case", ["r"], "200", tolerance, lambda: [ours], {"r": Miss(bound, "why")} if bound else {})
    found = case.figures[0].fault()
    assert found is None if fault is None else fault in str(found)


def test_only_the_last_digit_of_a_computed_number_may_differ() -> None:
    fresh = f"| 0.35 | {computed(0.3474, 3)} | {computed(-0.0004, 3, signed=True)} |"
    assert not differences(fresh, "| 0.35 | 0.348 | −0.001 |")
    for stale in ("| 0.35 | 0.349 | 0.000 |", "| 0.36 | 0.347 | 0.000 |", "| 0.35 | 0.347 | 0.000 |\n| 1 |", ""):
        assert differences(fresh, stale)


def test_without_the_records_their_sections_are_kept_and_marked(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    page = tmp_path / "verification.md"
    page.write_text(COMMITTED, encoding="utf-8")
    monkeypatch.setattr(manual, "PAGE", page)
    monkeypatch.setattr(manual, "DATA", tmp_path / "absent")
    kept = [section for section in manual.SECTIONS if section.needs_records]
    for _ in range(2):
        assert manual.main() == 0
        written = page.read_text(encoding="utf-8")
        assert written.count(manual.NOT_RECOMPUTED) == capsys.readouterr().err.count("not recomputed") == len(kept)
    for section in kept:
        unmarked = manual.section_in(written, section).replace(f"\n\n{manual.NOT_RECOMPUTED}", "")
        assert unmarked == manual.section_in(COMMITTED, section)
