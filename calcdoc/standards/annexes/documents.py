"""The annexes from which rules are borrowed under any code."""

from calcdoc.core.sources import Document, Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text

ONORM_2010 = Document(
    Text.literal("ÖNORM B 1995-1-1:2010"),
    Text("Nationale Festlegungen Österreich zu EN 1995-1-1", "Austrian national specifications for EN 1995-1-1"),
    "superseded",
    short="ÖN",
)
DIN_EN_1990_NA = Document(
    Text.literal("DIN EN 1990/NA:2010"),
    Text("Nationaler Anhang Deutschland zu EN 1990", "German National Annex to EN 1990"),
)
_GERMAN_ANNEX = Text("Nationaler Anhang Deutschland zu EN 1995-1-1", "German National Annex to EN 1995-1-1")


@struct
class GermanEdition:
    document: Document
    of_2010: bool

    def equation(self, in_2010: str, in_2013: str) -> Source:
        """The editions number their equations differently."""
        return self.document.equation(in_2010 if self.of_2010 else in_2013)


DIN_NA_2013 = GermanEdition(Document(Text.literal("DIN EN 1995-1-1/NA:2013"), _GERMAN_ANNEX, short="NA"), of_2010=False)
DIN_NA_2010 = GermanEdition(
    Document(Text.literal("DIN EN 1995-1-1/NA:2010"), _GERMAN_ANNEX, "superseded", short="NA 2010"), of_2010=True
)
DIN_STEEL = Document(
    Text.literal("DIN EN 1993-1-1/NA"),
    Text("Nationaler Anhang Deutschland zu EN 1993-1-1", "German National Annex to EN 1993-1-1"),
    short="NA 3",
)
DIN_SNOW = Document(
    Text.literal("DIN EN 1991-1-3/NA:2019"),
    Text("Nationaler Anhang Deutschland zu EN 1991-1-3", "German National Annex to EN 1991-1-3"),
    short="NA 1-3",
)
