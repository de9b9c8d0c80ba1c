"""The files of a revision, and the manifest that lists them. docs/archive.md describes the format."""

import hashlib
import json
import re
from collections.abc import Mapping
from typing import Annotated, Self

from pydantic import BaseModel, StringConstraints, ValidationError, model_validator

from calcdoc.archive.names import is_portable, is_revision_name
from calcdoc.core.record import Detail
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Language, Text
from calcdoc.report.document import Revision

ARCHIVE_FORMAT = 1
LARGEST_REVISION = 1_000_000_000
LARGEST_MANIFEST = 10_000_000

MANIFEST, SUMS, COPY = "manifest.json", "SHA256SUMS", "archive-copy.pdf"
RESULTS, SHEETS, INPUTS = "results.json", "sheets.json", "inputs/"
REVIEW = "review.json"

_SUM_LINE = re.compile(r"^([0-9a-f]{64})  ([^\r\n]+)", re.MULTILINE)
# A manifest may come from anywhere, and its words go to the terminal and onto covers.
Printable = Annotated[str, StringConstraints(pattern=r"^[^\x00-\x1f\x7f-\x9f]*$", max_length=2000)]


class NewerFormat(Refusal):
    """The revision may be sound, but this version cannot tell."""


class Wording(BaseModel):
    de: Printable
    en: Printable


class Issue(BaseModel):
    """A line in the list of revisions."""

    revision: Printable
    date: Printable
    note: Wording

    def listed(self) -> Revision:
        return Revision(self.revision, self.date, Text.literal(self.note.de, self.note.en))


class Manifest(Issue):
    """`files` has the sums of all but the manifest itself, the archive copy that holds it, and the list of sums."""

    earlier: list[Issue]
    project_file: str
    report: str
    language: Language
    detail: Detail
    status: Printable
    calcdoc: Printable
    # Revisions that name none were set by WeasyPrint.
    engine: Printable = "WeasyPrint"
    libraries: dict[Printable, Printable]
    files: dict[str, Annotated[str, StringConstraints(pattern="^[0-9a-f]{64}$")]]

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        needed = {INPUTS + self.project_file, RESULTS, SHEETS, self.report}
        if not is_revision_name(self.revision):
            raise ValueError("revision")
        if "/" in self.project_file or not needed <= self.files.keys() or not all(map(is_portable, self.files)):
            raise ValueError("files")
        return self

    @property
    def issues(self) -> list[Issue]:
        """The list of revisions up to this one."""
        return [*self.earlier, Issue(revision=self.revision, date=self.date, note=self.note)]

    @property
    def attached(self) -> list[str]:
        """What the archive copy carries. Its pages are the report."""
        return [name for name in self.files if name != self.report]

    def written(self) -> bytes:
        data = {"format": ARCHIVE_FORMAT} | self.model_dump()
        return (json.dumps(data, ensure_ascii=False, indent=1) + "\n").encode()


def read_manifest(data: bytes) -> Manifest:
    try:
        raw = json.loads(data)
    except (ValueError, RecursionError):
        raise _unreadable("JSON") from None
    format = raw.get("format") if isinstance(raw, dict) else None
    if type(format) is not int or format < 1:
        raise _unreadable("format")
    if format > ARCHIVE_FORMAT:
        text = Text(
            "Die Revision hat das Format {theirs}; diese Version von calcdoc liest Format {ours}. "
            "Ein neueres Format braucht eine neuere Version.",
            "The revision has format {theirs}; this version of calcdoc reads format {ours}. "
            "A newer format needs a newer version.",
        )
        raise NewerFormat(text.format(theirs=format, ours=ARCHIVE_FORMAT))
    try:
        return Manifest.model_validate(raw)
    except ValidationError as error:
        fault = error.errors()[0]
        raise _unreadable(str(fault["loc"][0] if fault["loc"] else fault.get("ctx", {}).get("error"))) from None


def _unreadable(where: str) -> Refusal:
    text = Text("{name} ist beschädigt ({where}).", "{name} is damaged ({where}).")
    return Refusal(text.format(name=MANIFEST, where=where))


def sum_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def sums_text(sums: Mapping[str, str]) -> bytes:
    """The form that `sha256sum --check` reads."""
    return "".join(f"{sums[name]}  {name}\n" for name in sorted(sums)).encode()


def read_sums(data: bytes) -> dict[str, str]:
    return {name: digest for digest, name in _SUM_LINE.findall(data.decode("utf-8-sig", "replace"))}
