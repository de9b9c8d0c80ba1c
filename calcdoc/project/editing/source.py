"""A project file as it lies on disk, and saving it without overwriting someone else's change."""

import hashlib
from collections.abc import Mapping
from pathlib import Path

from calcdoc.core.decoding import exactly
from calcdoc.core.refusal import Refusal
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.project.files import read_limited
from calcdoc.project.loading import LARGEST_PROJECT_FILE
from calcdoc.project.writing import write_atomically


class ChangedMeanwhile(Refusal):
    pass


@struct
class SourceFile:
    """`text` has the file's own line ends and spaces, and `mark` is its byte order mark."""

    path: Path
    text: str
    encoding: str
    mark: bytes

    @staticmethod
    def read(path: Path) -> "SourceFile":
        return SourceFile(path, *exactly(read_limited(path, LARGEST_PROJECT_FILE)))

    @property
    def version(self) -> str:
        return hashlib.sha256(self.data).hexdigest()[:16]

    @property
    def data(self) -> bytes:
        try:
            return self.mark + self.text.encode(self.encoding)
        except UnicodeEncodeError as error:
            text = Text(
                "Die Kodierung der Datei kennt „{letter}“ nicht. Speichern Sie sie zuerst als UTF-8.",
                "The file's encoding lacks “{letter}”. Save it as UTF-8 first.",
            )
            raise Refusal(text.format(letter=error.object[error.start])) from None

    def saved(self, text: str, beside: Mapping[Path, bytes] | None = None) -> "SourceFile":
        """Together with the files `beside` it, or not at all."""
        changed = SourceFile(self.path, text, self.encoding, self.mark)
        data = changed.data
        if not self.path.is_file() or read_limited(self.path, LARGEST_PROJECT_FILE) != self.data:
            meanwhile = Text(
                "Die Datei wurde inzwischen anderswo geändert. Nichts wurde überschrieben.",
                "The file has been changed elsewhere meanwhile. Nothing was overwritten.",
            )
            raise ChangedMeanwhile(meanwhile)
        # A link stays a link.
        write_atomically({**(beside or {}), self.path.resolve(): data})
        return changed
