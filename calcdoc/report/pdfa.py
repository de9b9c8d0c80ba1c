"""Saving as validated PDF/A, with the same bytes whenever and wherever it is done."""

import io
import re
from collections.abc import Collection, Iterator, Mapping
from typing import Any, Literal

import pikepdf
import pikepdf.pdfa

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text

_NOW = re.compile(rb'\s*<xmp:MetadataDate\b.*?</xmp:MetadataDate>|\s+xmp:MetadataDate="[^"]*"', re.DOTALL)
_BEYOND_THE_VALIDATOR = re.compile(rb"opacity|gradient|blend-mode|background-image|url\(|<pattern|<mask", re.IGNORECASE)
_INVALID = Text("Der Bericht wäre kein gültiges PDF/A: {why}.", "The report would not be valid PDF/A: {why}.")
_NOT_CHECKED = Text(
    "Der Bericht lässt sich nicht als PDF/A bestätigen. Er enthält etwas, das die Prüfung nicht abdeckt: {why}.",
    "The report cannot be confirmed as PDF/A. It holds something that the validator does not check: {why}.",
)


def as_pdfa(
    pdf: pikepdf.Pdf,
    flavour: Literal["2b", "3b"],
    validated: Collection[int] = (),
    templates: Mapping[str, bytes] | None = None,
) -> bytes:
    """The `validated` pages, given by their indices, are not examined again: that takes longer than all the rest.

    `templates` are the project's own, which a refusal names.
    """
    pikepdf.pdfa.prepare(pdf, flavour)
    pdf.Root.Metadata.write(_NOW.sub(b"", pdf.Root.Metadata.read_bytes()))
    options = pikepdf.pdfa.resolve_save_kwargs(flavour, deterministic_id=True)
    written = _saved(pdf, options)
    examined = _without(validated, written, options) if validated else written
    report = pikepdf.pdfa.validate_written(io.BytesIO(examined), flavour, options)
    if not report.passed:
        findings = dict.fromkeys(finding.message for finding in report.violations or report.unsupported)
        verdict = (_INVALID if report.violations else _NOT_CHECKED).format(why="; ".join(findings)[:400].rstrip("."))
        raise Refusal(Text.join((verdict, *advice_on(templates or {})), " "))
    return written


def conforms(pdf: pikepdf.Pdf) -> bool:
    """Whether the validator would confirm it, after the same repairs as a report gets."""
    pikepdf.pdfa.prepare(pdf, "2b")
    options = pikepdf.pdfa.resolve_save_kwargs("2b", deterministic_id=True)
    return pikepdf.pdfa.validate_written(io.BytesIO(_saved(pdf, options)), "2b", options).passed


def advice_on(templates: Mapping[str, bytes]) -> Iterator[Text]:
    suspects = [
        Text("templates/{name}, Zeile {line} ({word})", "templates/{name}, line {line} ({word})").format(
            name=name, line=number, word=found[0].decode()
        )
        for name, data in templates.items()
        for number, line in enumerate(data.splitlines(), 1)
        if (found := _BEYOND_THE_VALIDATOR.search(line))
    ]
    if templates:
        places = Text.join(suspects[:10] or [f"templates/{name}" for name in templates], "; ")
        yield Text(
            "Die Ursache liegt vermutlich in {places}. Verwenden Sie deckende, einfarbige Flächen.",
            "The cause is most likely in {places}. Use opaque, plain colours.",
        ).format(places=places)


def _without(pages: Collection[int], written: bytes, options: dict[str, Any]) -> bytes:
    """A copy without those pages, and without the bookmarks and links that lead to pages. The first page stays."""
    with pikepdf.open(io.BytesIO(written)) as copy:
        for index in sorted(set(pages) - {0}, reverse=True):
            del copy.pages[index]
        del copy.Root["/Outlines"]
        for page in copy.pages:
            page.Annots = pikepdf.Array(link for link in page.get("/Annots", ()) if "/Dest" not in link)
        return _saved(copy, options)


def _saved(pdf: pikepdf.Pdf, options: dict[str, Any]) -> bytes:
    written = io.BytesIO()
    pdf.save(written, **options)
    return written.getvalue()
