"""The keys of a project file outside its positions."""

from typing import Annotated, Any, Literal

from calcdoc.core.numbers import DecimalMark
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Language, Text
from calcdoc.core.version import FORMAT
from calcdoc.design.own_stock import OwnStock
from calcdoc.inputs.fields import Bilingual, Choice, Kind, Line, Name, Switch, scalar
from calcdoc.inputs.models import Inputs, key
from calcdoc.inputs.position import DetailKey
from calcdoc.inputs.products import DeclaredProduct
from calcdoc.inputs.prose import Markdown, Picture
from calcdoc.inputs.reading import Reading

MOST_POSITIONS = 20_000

LanguageKey = Annotated[Language, Choice({"deutsch": "de", "german": "de", "englisch": "en", "english": "en"})]
DecimalKey = Annotated[DecimalMark, Choice({"Punkt": "point", "Komma": "comma"})]


class _Brief(Bilingual):
    """Words that must fit the head of every page."""

    LONGEST = 200


Brief = Annotated[Text, _Brief()]


class _Format(Kind):
    def read(self, raw: Any, reading: Reading, annotated: Any) -> int:
        if not scalar(raw).isdecimal():
            raise Refusal(Text("Schreiben Sie `format: {ours}`.", "Write `format: {ours}`.").format(ours=FORMAT))
        if scalar(raw) != str(FORMAT):
            text = Text(
                "Diese Version von calcdoc liest Format {ours}, nicht „{theirs}“. "
                "Ein neueres Format braucht eine neuere Version.",
                "This version of calcdoc reads format {ours}, not “{theirs}”. A newer format needs a newer version.",
            )
            raise Refusal(text.format(ours=FORMAT, theirs=scalar(raw)[:20]))
        return FORMAT

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"const": FORMAT}


class ProjectInfo(Inputs):
    title: Brief = key("Bauvorhaben", "Project")
    number: Annotated[str, Line(40)] | None = key("Projektnummer", "Project number", None)
    client: Brief | None = key("Bauherr", "Client", None)
    site: Brief | None = key("Bauort", "Site", None)
    office: Brief | None = key("Büro", "Office", None)
    author: Brief | None = key("Aufsteller", "Author", None)
    checker: Brief | None = key("Prüfer", "Checker", None)
    date: Name | None = key("Datum", "Date", None)
    revision: Annotated[str, Line(40)] | None = key("Revision", "Revision", None)
    logo: Picture | None = key("Logo, als PNG oder JPEG", "Logo, as PNG or JPEG", None)
    remarks: Markdown | None = key("Vorbemerkungen in Markdown", "Preliminary remarks in Markdown", None)


class Header(Inputs):
    format: Annotated[Literal[1], _Format()] = key("Version des Dateiformats, 1", "Version of the file format, 1")
    language: LanguageKey = key("Sprache, de oder en", "Language, de or en")
    decimal: DecimalKey | None = key("Dezimalzeichen in mehrdeutigen Zahlen", "Decimal mark of ambiguous numbers", None)
    project: ProjectInfo = key("Angaben zum Projekt, mindestens title", "The project's details, at least its title")
    detail: DetailKey = key("Umfang des Ausdrucks", "How much of the working is printed", "full")
    load_path: Switch = key("Seite mit dem Lastfluss", "A page with the load path", "false")
    defaults: dict[str, Any] = key("Vorgaben für die Positionen", "Defaults for the positions", {})
    products: dict[str, DeclaredProduct] = key("Produkte mit ihren Kennwerten", "Products with their values", {})
    types: dict[str, Any] = key("Eigene Positionsarten des Büros", "The office's own position types", {})
    stock: OwnStock = key("Eigene Lagerquerschnitte zum Bemessen", "The sections from which to size", {})
    positions: list[Any] = key("Liste der Positionen", "List of positions", min_length=1, max_length=MOST_POSITIONS)
