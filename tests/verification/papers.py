"""The chapter on the five papers whose rules modecomb has."""

from figures import Chapter
from paper_gupta_cordero import GUPTA_AND_CORDERO
from paper_kumari_gupta import KUMARI_TABLE_3, KUMARI_TABLES_4_AND_5
from paper_nie import NIE
from paper_pozos_estrada import POZOS_SECTION_4_2, POZOS_TABLE_2, POZOS_TABLE_3
from paper_sadhu_gupta import SADHU_TABLE_2, SADHU_TABLE_4, SADHU_TABLE_5

CHAPTER = Chapter(
    "The papers' tables",
    """The buildings are in [`examples/papers`](../examples/papers/README.md). El Centro 1940 is the Caltech processing
    at 0.02 s. Taft 1952 is PEER's (RSN 15), which is processed differently from the papers'. The suite is 29 horizontal
    pairs from PEER's NGA-West2.

    Where the column *Second* has a figure, it is that of a second implementation, in NumPy, on the same records. The
    tests hold ours to it as well, so a miss there is not a slip in our program alone.""",
    [
        SADHU_TABLE_2,
        SADHU_TABLE_4,
        SADHU_TABLE_5,
        KUMARI_TABLE_3,
        KUMARI_TABLES_4_AND_5,
        GUPTA_AND_CORDERO,
        POZOS_TABLE_2,
        POZOS_TABLE_3,
        POZOS_SECTION_4_2,
        NIE,
    ],
)
