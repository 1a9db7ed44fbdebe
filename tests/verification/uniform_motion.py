"""The public benchmarks in which every support has the same motion."""

from __future__ import annotations

from benchmark_jobs import modes, peaks
from figures import Case, Chapter, Miss, Percent, Section, numbered
from inputs import BENCHMARKS

BM3_FORCES = [f"reaction/{anchor}/f{axis}" for anchor in (101, 131) for axis in "xyz"]
BM3_SMALL_FORCES = dict.fromkeys(
    ["reaction/101/fy", "reaction/101/fz"],
    Miss(
        10,
        """These two small forces are unexplained, and `cqc` or `rosenblueth` widens the misses. Our input may
        differ from the report's. With 10⁵ lb/in in place of 10⁸ for the y spring at node 23, mode 8 becomes the
        published 10.30 Hz, and the worst miss is 5.5 %.""",
    ),
)
BM3 = Section(
    "NRC piping model BM3 †",
    """**Source:** NUREG/CR-6645, as ANSYS's verification example VM259 quotes it. Most of its forces are products of
    two numbers of three digits. It takes g as 386.4 in/s², which is 0.08 % above ours.

    **Model** ([`bm3.yaml`](../examples/benchmarks/bm3.yaml)): a branched pipe with three anchors and ten elbows. The
    elbows have the flexibility factor 1.65/h, the shear area is half the area, and the mass is lumped. It is shaken
    along x at 1 % damping, with 14 modes and the missing mass. The forces are in lb. Nodes 101 and 131 are the ground
    ends of anchors 1 and 31.""",
    [
        Case(
            "Frequencies, Hz",
            numbered("Mode {}", 14),
            "2.91 4.39 5.52 5.7 6.98 7.34 7.88 10.3 11.06 11.23 11.5 12.43 13.88 16.12",
            Percent(1),
            modes("bm3"),
        ),
        Case(
            "`srss`",
            BM3_FORCES,
            "48.081 5.4936 7.584 50.646 24.7975 31.6776",
            Percent(2.5),
            peaks("bm3", BM3_FORCES, rule="srss"),
            BM3_SMALL_FORCES,
        ),
        Case(
            "`rg192-a:split=lindley-yow,periodic=srss`",
            BM3_FORCES,
            "46.3326 3.706 3.536 56.151 17.8542 22.9944",
            Percent(2.5),
            peaks("bm3", BM3_FORCES, rule="rg192-a:split=lindley-yow,periodic=srss"),
            BM3_SMALL_FORCES,
        ),
        Case(
            "`rg192-a:f1=2.8,f2=6,periodic=srss`",
            BM3_FORCES,
            "45.43 3.08 1.34 56.06 14.19 13.95",
            Percent(2.5),
            peaks("bm3", BM3_FORCES),
        ),
    ],
)

NUREG_DISPLACEMENTS = ["node/5/ux", "node/4/uz"]
NUREG_REACTIONS = [f"reaction/11/{kind}{axis}" for kind in "fm" for axis in "xyz"]
NUREG_1677 = Section(
    "NUREG/CR-1677, volume 1, problem 1 †",
    """**Source:** the targets of PyMAPDL's example of this problem. They equal, to 0.2 %, ANSYS's own results with an
    elbow element that ovalises, so they test a different elbow from ours. The report itself was not at hand. Its
    frequencies are quoted **from memory**, which is weaker evidence than any other row here.

    **Model** ([`nureg1677_1.yaml`](../examples/benchmarks/nureg1677_1.yaml)): a pipe with two bends between two
    anchors, with lumped mass. It is shaken along all three axes at 2 % damping, and 5 modes combine by `nrc-grouping`.
    The units are lb and in.

    No inputs were found for problems 2 to 7 of volume 1, or for volume 2, so they are not run.""",
    [
        Case(
            "Frequencies, Hz",
            numbered("Mode {}", 5),
            "28.515 56.441 82.947 144.14 166.26",
            Percent(2.5),
            modes("nureg1677_1"),
        ),
        Case(
            "The report's frequencies, from memory",
            numbered("Mode {}", 5),
            "28.53 55.77 81.50 141.7 162.8",
            Percent(0.05),
            modes("nureg1677_1"),
        ),
        Case(
            "Displacements",
            NUREG_DISPLACEMENTS,
            "0.00783 0.01748",
            Percent(0.5),
            peaks("nureg1677_1", NUREG_DISPLACEMENTS),
        ),
        Case(
            "Reactions",
            NUREG_REACTIONS,
            "34.728 7.514 24.018 786.73 2442.7 123.39",
            Percent(2),
            peaks("nureg1677_1", NUREG_REACTIONS),
            {
                "reaction/11/mz": Miss(
                    10,
                    """This is the torque, and the smallest of the three moments. The target comes from a different
                    elbow, which is the likely cause, but that is not proved.""",
                )
            },
        ),
    ],
)

HOVGAARD = ["node/3/ux", "node/3/uy", "node/25/ux", "node/25/uy"]
HOVGAARD += [f"reaction/1/f{axis}" for axis in "xyz"] + [f"reaction/51/m{axis}" for axis in "xyz"]
SDLX02 = Section(
    "Hovgaard's pipe, SDLX02",
    """**Source:** Code_Aster's test SDLX02. Code_Aster adds rotary masses, which are worth up to 0.84 %.

    **Model** ([`sdlx02.yaml`](../examples/benchmarks/sdlx02.yaml)): a pipe with two bends between two anchors, as
    Timoshenko beams, with 20 chords to a bend. The vertical spectrum is half the horizontal one. Nine modes at 2 %
    damping combine by `srss`. The units are N and m.""",
    [
        Case(
            "Reference frequencies, Hz",
            numbered("Mode {}", 9),
            "10.18 19.54 25.47 48.09 52.86 75.94 80.11 122.34 123.15",
            Percent(4),
            modes("sdlx02"),
        ),
        Case(
            "References",
            HOVGAARD,
            "0.004847 0.002192 0.003588 0.002914 2132 1241 564.6 170.8 1668 4903",
            Percent(3),
            peaks("sdlx02", HOVGAARD),
        ),
        Case(
            "Results",
            HOVGAARD,
            "0.00488011 0.0021987 0.00360228 0.00292284 2116.85 1228.49 546.902 174.918 1692.02 4940.27",
            Percent(1),
            peaks("sdlx02", HOVGAARD),
        ),
    ],
)

COLUMN = [f"node/{node}/ux" for node in (3, 7, 11)] + [f"reaction/{node}/fx" for node in (1, 5, 9)]
SDLL112 = Section(
    "A column on three supports, SDLL112",
    """**Source:** Code_Aster's test SDLL112. Its references are from the program CASTEM 2000.

    **Model** ([`sdll112.yaml`](../examples/benchmarks/sdll112.yaml)): a pipe of 10 m with consistent mass, clamped at
    its foot and held at 4 m and 8 m. Four bending modes and one axial mode combine by `cqc` at 3 % damping. With the
    missing mass, the reactions include the mass on the supports. The units are N and m.""",
    [
        Case(
            "References",
            COLUMN[:3],
            "0.000178952 0.000329499 0.00109032",
            Percent(0.26),
            peaks("sdll112", COLUMN[:3]),
        ),
        Case(
            "Results",
            COLUMN,
            "0.000178493 0.000329271 0.00108972 669.604 1164.22 928.199",
            Percent(0.01),
            peaks("sdll112", COLUMN),
        ),
        Case(
            "Results, with missing mass",
            COLUMN,
            "0.000178494 0.000329271 0.00108972 671.668 1169.73 937.327",
            Percent(0.02),
            peaks("sdll112", COLUMN, missing_mass=True),
        ),
    ],
)

CANTILEVER = ["node/2/ux", "node/3/ux", "reaction/1/fx"]
CANTILEVER += ["node/2/uy", "node/3/uy", "reaction/1/fy", "reaction/1/mz"]
CANTILEVER += ["node/2/uz", "node/3/uz", "reaction/1/fz", "reaction/1/my"]
CANTILEVER_RESULTS = {
    "nrc-ten-percent": """0.000133361 0.000602208 416619  0.0124738 1.28204 1.24072e6 596937
        0.00381495 0.767326 781618 448140""",
    "cqc": """0.00013347 0.000601965 416961  0.0124739 1.28204 1.24072e6 596937
        0.00381496 0.767326 781618 448142""",
    "rosenblueth:duration=5": """0.000133524 0.000601846 417130  0.0124774 1.28204 1.24073e6 597057
        0.00381581 0.767326 781630 448236""",
}
SDLL23 = Section(
    "A cantilever with two masses, SDLL23",
    """**Source:** Code_Aster's test SDLL23. The figures are its results, except in the last case, which has its
    references. There Code_Aster itself gives up to 2.5 times the reference, since it takes the missing mass at the last
    mode's ordinate. We take it at the zero-period acceleration (ZPA).

    **Model** ([`sdll23.yaml`](../examples/benchmarks/sdll23.yaml)): a massless beam of 10 m, with 50 t near its root
    and 5 t at its tip. One spectrum acts along all three axes, at 1 % damping. The units are N and m.""",
    [
        Case(
            "Frequencies, Hz",
            numbered("Mode {}", 6),
            "0.24673 0.41607 7.39322 12.4675 27.5075 41.7401",
            Percent(0.01),
            modes("sdll23"),
        ),
        *(
            Case(f"`{rule}`", CANTILEVER, results, Percent(0.01), peaks("sdll23", CANTILEVER, rule=rule))
            for rule, results in CANTILEVER_RESULTS.items()
        ),
        Case(
            "`srss` of 3 modes, with missing mass",
            CANTILEVER,
            "0.000176 0.00048 546000  0.01267 1.277 1.23e6 591000  0.0033 0.762 490000 343000",
            Percent(2),
            peaks("sdll23", CANTILEVER, modes=3, rule="srss", missing_mass=True, directions="x,y,z"),
        ),
    ],
)

ACCELERATIONS, SDLD25_REFERENCES = numbered("dof/{}/a", 4), "10.45 19.03 25.32 28.95"
SDLD25 = Section(
    "A damping ratio for each mode, SDLD25",
    """**Source:** the references of Code_Aster's test SDLD25.

    **Model** ([`sdld25.yaml`](../examples/benchmarks/sdld25.yaml)): eight masses between two walls, given as matrices
    to the built-in solver. Each mode has its own damping, between the spectrum's curves for 0.5 and 5 %. The modes
    combine by `srss`, and the accelerations are in m/s².""",
    [
        Case(
            "Frequencies, Hz",
            numbered("Mode {}", 8),
            "5.53 10.89 15.92 20.46 24.38 27.57 29.91 31.35",
            Percent(0.1),
            modes("sdld25"),
        ),
        Case(
            "`damping-interpolation=log`",
            ACCELERATIONS,
            SDLD25_REFERENCES,
            Percent(0.1),
            peaks("sdld25", ACCELERATIONS),
        ),
        Case(
            "`damping-interpolation=linear`",
            ACCELERATIONS,
            SDLD25_REFERENCES,
            Percent(0.1),
            peaks("sdld25", ACCELERATIONS, spectrum=f"{BENCHMARKS / 'chain_sdld25.csv'}:interpolation=log"),
            dict.fromkeys(
                ACCELERATIONS,
                Miss(
                    3,
                    """The references take the logarithm of the ordinate to be linear in damping. By default we take the
                    ordinate itself to be, which is never the lower of the two.""",
                ),
            ),
        ),
    ],
)

MIDSPAN = ["node/21/uy", "stress"]
BIGGS = Section(
    "Biggs's beam †",
    """**Source:** Biggs, *Introduction to Structural Dynamics*, article 6.4, as ANSYS's verification example VM70
    quotes it.

    **Model** ([`biggs_beam.yaml`](../examples/benchmarks/biggs_beam.yaml)): a simply supported beam of 240 in, as 40
    elements with consistent mass. Its first mode responds to a vertical displacement spectrum of 0.44 in.""",
    [
        Case("Frequency, Hz", ["Mode 1"], "6.0979", Percent(0.1), modes("biggs_beam")),
        Case("At midspan, in and psi", MIDSPAN, "0.56 20158", Percent(0.1), peaks("biggs_beam", MIDSPAN)),
    ],
)

FRAME = ["node/2/ux", "node/3/ux"]
FRAME += [f"element/{member}/localForce/{end}" for member, end in [(1, 3), (1, 6), (2, 3), (2, 6), (5, 3)]]
TWO_STOREY_FRAME = Section(
    "A two-storey frame †",
    """**Source:** SAP2000's verification example 1-020, and the hand calculation in example 13.11 of Chopra's *Dynamics
    of Structures*, both as others quote them.

    **Model** ([`two_storey_frame.yaml`](../examples/benchmarks/two_storey_frame.yaml)): a plane frame of one bay, whose
    two modes combine by `srss`. The spectrum is linear between its points. The figures are the floors' displacements
    in in, and the moments in kip in at both ends of columns 1 and 2 and at the end of beam 5.""",
    [
        Case("Periods, s", numbered("Mode {}", 2), "1.562 0.5868", Percent(0.05), modes("two_storey_frame", "period")),
        Case(
            "SAP2000",
            FRAME,
            "7.576 18.84 12636 6793 6023 5222 9810",
            Percent(0.05),
            peaks("two_storey_frame", FRAME),
        ),
        Case("Chopra", FRAME, "7.566 18.81 12624 6792 6024 5220 9792", Percent(0.2), peaks("two_storey_frame", FRAME)),
    ],
)

CHAPTER = Chapter(
    "Benchmarks with uniform motion",
    """The models are in [`examples/benchmarks`](../examples/benchmarks/README.md), each with a job file that runs it.
    All but SDLD25 are solved by OpenSees. Their spectra are straight between points on log-log axes, unless the text
    says otherwise.

    Code_Aster's figures are from its test files of November 2020. Among them, a *reference* is analytical or comes from
    another program, and a *result* is Code_Aster's own.""",
    [BM3, NUREG_1677, SDLX02, SDLL112, SDLL23, SDLD25, BIGGS, TWO_STOREY_FRAME],
)
