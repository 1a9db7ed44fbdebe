"""Runs every case, and writes docs/verification.md. `run`, in this folder, installs what it needs and starts it."""

from __future__ import annotations

import re
import sys
import textwrap
import warnings
from collections.abc import Iterable
from decimal import Decimal

import modecomb

import papers
import several_supports
import uniform_motion
import vibration_accuracy
from figures import Figure, Percent, Section
from inputs import DATA, ROOT
from page_text import computed, table, unmarked

PAGE = ROOT / "docs" / "verification.md"
CHAPTERS = [uniform_motion.CHAPTER, several_supports.CHAPTER, papers.CHAPTER, vibration_accuracy.CHAPTER]
SECTIONS = [section for chapter in CHAPTERS for section in chapter.sections]

INTRODUCTION = """This page sets our results beside published ones, misses included. One command installs OpenSees, runs
    every case and writes the page, so change the cases in `tests/verification` and not the page itself:"""
HOW_TO_READ = """`tests/run` runs the same cases. It fails if a figure is outside its tolerance, or if this page is
    out of date.

    A *difference* is ours less the published figure, in % of it where the tolerance is in %. The tolerances are this
    project's, and allow for the digits printed and for known differences of model. A *miss* is a figure outside its
    tolerance. Each has a note with its cause, as far as that is known, and a bound that the tests hold it to. A
    dagger † marks a **second-hand** figure, which was not read in its original source.

    Real records belong to their agencies and are not in this repository. They are read from `../shared/data`. Where
    that is absent, the tests skip the sections that need it. The command then keeps those sections as they were, and
    says so in each."""
NOT_RECOMPUTED = "**Not recomputed: the real records were absent, so this section is from an earlier run.**"
OTHER_CHECKS = """## Other checks

These are ordinary tests, and are not run for this page.

| Check | Against | Held to | Test |
|---|---|--:|---|
| A braced building in 3D, and a seven-storey frame in Tcl | SAP2000's examples 1-025 and 1-022 † | 0.2 % | `OpenSeesModelsTest` |
| 17 responses of a 3D frame with rigid floors and P-Delta, under a pair at 30° | Newmark integration in OpenSees | 1 % | `TransientAnalysisTest` |
| PSA and RotD50 from 0.2 to 2 s | PEER's published ordinates | 0.5 % | `RealRecordsTest` |
| A five-storey frame under El Centro, exact and CQC | Chopra, *Dynamics of Structures*, table 13.8.5 | 1 % | `RealRecordsTest` |
| Oscillators at periods from 10⁻⁷ to 10⁶ s | Closed forms | 10⁻⁹ | `SpectralPeaksTest` |
| Ordered and critical peaks of random models | Runge-Kutta integration | 0.03 % | `ExactPeaksTest` |
"""  # noqa: E501


def paragraphs(text: str) -> str:
    return "\n\n".join(filled(paragraph) for paragraph in re.split(r"\n\s*\n", text))


def filled(paragraph: str, hanging: str = "") -> str:
    words = " ".join(paragraph.split())
    return textwrap.fill(words, 120, subsequent_indent=hanging, break_long_words=False, break_on_hyphens=False)


def figures_of(section: Section) -> list[Figure]:
    return [figure for case in section.cases for figure in case.figures]


def faults(section: Section) -> list[str]:
    return [fault for figure in figures_of(section) if (fault := figure.fault())]


def cells(figure: Figure, causes: list[str]) -> dict[str, str]:
    case, tolerance, published = figure.case, figure.case.tolerance, Decimal(figure.published)
    # Ours gets a digit more than the source prints, and at least enough to show a tenth of the tolerance.
    allowed = tolerance.size * abs(float(published)) / 100 if isinstance(tolerance, Percent) else tolerance.size
    decimals = max(0, 1 + min(_decimals(published), _first_digit(allowed) + 1), _first_digit(allowed))
    difference = computed(figure.difference, 1 + max(0, _first_digit(tolerance.size)), signed=True)
    verdict = f"**Miss {causes.index(figure.miss.cause) + 1}**, held to {figure.limit}" if figure.miss else ""
    return {
        "Case": case.name if figure.index == 0 else "",
        "Figure": f"`{figure.label}`" if "/" in figure.label else figure.label,
        "Published": f"{published:f}".replace("-", "−"),
        "Ours": computed(figure.ours, decimals),
        "Second": f"{case.second[0][figure.index]:.4g}".replace("-", "−") if case.second else "",
        "Difference": difference + (" %" if isinstance(tolerance, Percent) else ""),
        "Tolerance": str(tolerance),
        "Note": "**FAILS**" if figure.fault() else verdict,
    }


def _decimals(number: Decimal) -> int:
    return -int(number.as_tuple().exponent)


def _first_digit(number: float) -> int:
    """Returns the decimal place of a number's first digit, such as 2 for 0.05."""
    return -Decimal(repr(number)).adjusted() if number else 2


def comparison(section: Section) -> Iterable[str]:
    """Gives the table of a section's figures, and the notes on its misses."""
    figures = figures_of(section)
    causes = list(dict.fromkeys(figure.miss.cause for figure in figures if figure.miss))
    rows = [cells(figure, causes) for figure in figures]
    columns = [column for column in rows[0] if any(row[column] for row in rows)]
    numeric = [i for i, column in enumerate(columns) if column not in ("Case", "Figure", "Note")]
    yield table(columns, ([row[column] for column in columns] for row in rows), numeric)
    if causes:
        yield "\n".join(filled(f"- **Miss {number}.** {cause}", "  ") for number, cause in enumerate(causes, 1))


def section_text(section: Section) -> str:
    body = [section.measure()] if section.measure else comparison(section)
    return "\n\n".join([f"### {section.title}", paragraphs(section.text), *body])


def section_in(page: str, section: Section) -> str:
    """Returns a section as a page has it, or nothing."""
    found = re.search(rf"^### {re.escape(section.title)}\n.*?(?=^#{{2,3}} |\Z)", page, re.MULTILINE | re.DOTALL)
    return found[0].strip() if found else ""


def kept_section(page: str, section: Section) -> str:
    earlier = section_in(page, section).replace(f"\n\n{NOT_RECOMPUTED}", "").partition("\n\n")[2]
    return f"### {section.title}\n\n{NOT_RECOMPUTED}\n\n{earlier or 'The earlier page did not have it.'}"


def summary() -> str:
    rows = []
    for section in SECTIONS:
        anchor = re.sub(r"[^\w\- ]", "", section.title.lower()).replace(" ", "-")
        count = sum(len(case.labels) for case in section.cases)
        misses = sum(len(case.misses) for case in section.cases)
        counts = [str(count), str(misses)] if count else ["None", ""]
        rows.append([f"[{section.title}](#{anchor})", *counts, "Yes" if section.needs_records else ""])
    return table(["Section", "Published figures", "Misses", "Needs the records"], rows, numeric=(1, 2))


def whole_page(sections: dict[str, str]) -> str:
    """Returns the whole page, given each section's text by its title."""
    parts = ["# Verification", paragraphs(INTRODUCTION), "```sh\ntests/verification/run\n```", paragraphs(HOW_TO_READ)]
    parts.append(summary())
    for chapter in CHAPTERS:
        parts += [f"## {chapter.title}", paragraphs(chapter.text), *(sections[s.title] for s in chapter.sections)]
    return "\n\n".join([*parts, OTHER_CHECKS])


def main() -> int:
    # The benchmarks leave out modes and combine close ones by SRSS on purpose.
    warnings.simplefilter("ignore", modecomb.ModecombWarning)
    earlier = PAGE.read_text(encoding="utf-8") if PAGE.exists() else ""
    sections, failed = {}, []
    for section in SECTIONS:
        if section.needs_records and not DATA.is_dir():
            print(f"warning: {section.title}: not recomputed, as the records are not in {DATA}", file=sys.stderr)
            sections[section.title] = kept_section(earlier, section)
        else:
            print(section.title, file=sys.stderr)
            sections[section.title] = section_text(section)
            failed += [f"error: {section.title}: {fault}" for fault in faults(section)]
    draft = PAGE.with_suffix(".new")
    draft.write_bytes(unmarked(whole_page(sections)).encode())
    draft.replace(PAGE)
    print(*failed, f"Wrote {PAGE}", sep="\n", file=sys.stderr)
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
