"""The public benchmarks in which the supports move in different ways."""

from __future__ import annotations

from typing import Any

from benchmark_jobs import in_phase, peaks, run
from figures import Case, Chapter, Miss, Percent, Section
from inputs import BENCHMARKS
from uniform_motion import COLUMN

TOLERANCE = Percent(0.01)
CHAIN = ["node/2/ux", "node/3/ux", "reaction/1/fx", "reaction/4/fx"]
ONE_MODE_AND_MISSING_MASS: dict[str, Any] = {"modes": 1, "missing_mass": True, "support_rule": "groups:zpa=last-mode"}


def sdld30(name: str, column: str, published: str, **changes: Any) -> Case:
    return Case(name, CHAIN, published, TOLERANCE, peaks("sdld30", CHAIN, column, **changes))


SDLD30 = Section(
    "Two uncorrelated supports, SDLD30",
    """**Source:** the references of Code_Aster's test SDLD30. It prints the first reaction of the signed sum as
    −47.619. Our anchor part is a magnitude, so that sign is not checked.

    **Model** ([`sdld30.yaml`](../examples/benchmarks/sdld30.yaml)): two masses between two supports, which move by
    −0.04 and 0.06 m. The modes combine by `srss`. For the absolute sum the support rule is `groups:between=abs`, and
    for the signed sum the supports form one group.""",
    [
        sdld30("Total, 2 modes", "peak", "0.054382 0.0575544 53.6769 74.412"),
        sdld30("Total, 1 mode", "peak", "0.0543794 0.0573536 53.6743 56.8312", modes=1),
        sdld30(
            "Total, 1 mode and missing mass", "peak", "0.0543897 0.0581527 53.6847 111.619", **ONE_MODE_AND_MISSING_MASS
        ),
        sdld30("Inertial, 2 modes", "inertial", "0.0412562 0.00660152 41.2562 66.0152"),
        sdld30(
            "Inertial, 1 mode and missing mass",
            "inertial",
            "0.0412663 0.0106206 41.2663 106.206",
            **ONE_MODE_AND_MISSING_MASS,
        ),
        sdld30("Anchor, SRSS", "anchor", "0.0354306 0.0571746 34.3386 34.3386"),
        sdld30(
            "Anchor, absolute sum", "anchor", "0.0495238 0.0590476 47.619 47.619", support_rule="groups:between=abs"
        ),
        sdld30(
            "Anchor, signed sum",
            "anchor",
            "0.00761905 0.0552381 47.619 47.619",
            supports=in_phase("chain_sdld30.csv", {1: -0.04, 4: 0.06}),
        ),
    ],
)

TWO_SPANS = ["node/2/ux", "node/4/ux", "reaction/1/fx", "reaction/3/fx", "reaction/5/fx"]
SDLD33 = Section(
    "Three supports in two groups, SDLD33",
    """**Source:** the results of Code_Aster's test SDLD33. Its analytical references agree with them to 0.03 %.

    **Model** ([`sdld33.yaml`](../examples/benchmarks/sdld33.yaml)): two masses between three supports, which move by
    −0.04, −0.044 and 0.06 m. The first two are in phase, and the third is uncorrelated. The modes combine by
    `srss`.""",
    [Case("Total", TWO_SPANS, "0.0558083 0.0385683 36.8044 86.4906 77.1367", TOLERANCE, peaks("sdld33", TWO_SPANS))],
)

MODAL_RULES = ["srss", "abs", "cqc", "rosenblueth"]


def sdld301(name: str, published: str, rules: list[str] = MODAL_RULES, **changes: Any) -> Case:
    def compute() -> list[float]:
        result = run("sdld301", **changes)
        return [result.get("node/2/ux", "peak", rule=rule) for rule in rules]

    return Case(name, [f"`{rule}`" for rule in rules], published, TOLERANCE, compute)


SDLD301 = Section(
    "The ways to combine supports, SDLD301",
    """**Source:** the results of Code_Aster's test SDLD301, and its reference for uniform motion. Its double sum
    differs a little from our `rosenblueth`, as it also puts the widened damping into the damped frequency.

    **Model** ([`sdld301.yaml`](../examples/benchmarks/sdld301.yaml)): a symmetric pair of masses between two supports.
    The spectra are Sa = 0.5 f²/|f₀² − f²| m/s², with f₀ = 1.5 and 2 Hz, and are tabulated only near the two modes. The
    damping is 5 %, and the double sum's duration is 15 s. A figure is the first mass's displacement. Uniform motion
    excites only the first mode, where the first spectrum is the greater. So the envelope gives the same as uniform
    motion under that spectrum.""",
    [
        sdld301("Uncorrelated", "0.0056513 0.00647689 0.0056505 0.00564969"),
        sdld301(
            "In phase",
            "0.00722208 0.00798287 0.00721139 0.00720071",
            supports=in_phase("chain_sdld301.csv", {1: 0, 4: 0}),
        ),
        sdld301("Absolute, mode by mode (`ism`)", "0.00738183 0.00890395 0.00740418 0.00742642", support_rule="ism"),
        sdld301("`envelope`", "0.0101321", ["srss"], support_rule="envelope"),
        sdld301(
            "Uniform motion",
            "0.0101321",
            ["srss"],
            supports={},
            spectrum=f"{BENCHMARKS / 'chain_sdld301.csv'}:column=node 1,interpolation=log",
        ),
    ],
)

SDLL112 = Section(
    "A column whose supports differ, SDLL112",
    """**Source:** the results of Code_Aster's test SDLL112.

    **Model** ([`sdll112_supports.yaml`](../examples/benchmarks/sdll112_supports.yaml)): the column above, with the
    missing mass. Its three supports move in phase, under 1, 1.5 and 2 times the spectrum. The upper two move by 1 mm,
    and those two anchor parts combine by SRSS.""",
    [
        Case(
            "Total",
            COLUMN,
            "0.000588655 0.00115926 0.00317156 1291.65 1991.07 2063.98",
            TOLERANCE,
            peaks("sdll112_supports", COLUMN),
            dict.fromkeys(
                COLUMN[3:],
                Miss(
                    1,
                    """Our missing-mass reactions include the mass on the supports. Code_Aster counts that mass under
                    uniform motion, where we agree, but not with several supports. A separate calculation in NumPy
                    gives our figures with that mass, and the published ones without it.""",
                ),
            ),
        )
    ],
)

CHAPTER = Chapter(
    "Benchmarks with several supports",
    """These are Code_Aster's tests, with its references and results as above. The units are N and m. A response has an
    *inertial* part, from the supports' accelerations, and an *anchor* part, from their displacements.
    [Several supports](supports.md) has the method.

    Code_Aster takes the missing mass at the ordinate of the last mode kept, so these cases ask for that with
    `groups:zpa=last-mode`. Our default is the zero-period acceleration.""",
    [SDLD30, SDLD33, SDLD301, SDLL112],
)
