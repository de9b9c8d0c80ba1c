"""Bilingual text."""

import re
from collections.abc import Iterable, Iterator
from typing import Literal

from calcdoc.core.structs import struct

Language = Literal["de", "en"]
LANGUAGES: tuple[Language, ...] = ("de", "en")

_MARK = re.compile(r"\$\$|\$([^$]+)\$")


@struct
class Text:
    """One wording in both languages. `$f_v_d$` is set as a symbol, and `$$` is a dollar sign."""

    de: str
    en: str

    @staticmethod
    def literal(de: str, en: str | None = None) -> "Text":
        """Words that carry no markup, such as a user's."""
        return Text(de.replace("$", "$$"), (de if en is None else en).replace("$", "$$"))

    @staticmethod
    def of(value: object) -> "Text":
        """A text as it is, a number with each language's decimal mark, and anything else literally."""
        if isinstance(value, Text):
            return value
        if isinstance(value, float):
            number = f"{value:.6g}".replace("-", "−")
            return Text(number.replace(".", ","), number)
        wording = getattr(value, "wording", None)
        return wording if isinstance(wording, Text) else Text.literal(str(value))

    @staticmethod
    def join(parts: Iterable[object], separator: str = ", ") -> "Text":
        de, en = [], []
        for part in parts:
            text = part if type(part) is Text else Text.of(part)
            de.append(text.de)
            en.append(text.en)
        return Text(separator.join(de), separator.join(en))

    def format(self, **values: object) -> "Text":
        """Fill `{name}` with texts, numbers, quantities or symbols' values."""
        de, en = {}, {}
        for name, value in values.items():
            text = value if type(value) is Text else Text.of(value)
            de[name], en[name] = text.de, text.en
        return Text(self.de.format_map(de), self.en.format_map(en))

    def parts(self, language: Language) -> Iterator[tuple[str, bool]]:
        """The pieces in order, each with whether it is a symbol."""
        wording = self.de if language == "de" else self.en
        start = 0
        for mark in _MARK.finditer(wording):
            yield wording[start : mark.start()], False
            yield (mark[1], True) if mark[1] else ("$", False)
            start = mark.end()
        yield wording[start:], False

    def plain(self, language: Language) -> str:
        wording = self.de if language == "de" else self.en
        return "".join(piece for piece, _ in self.parts(language)) if "$" in wording else wording

    def __hash__(self) -> int:
        return hash(self.en)

    def __bool__(self) -> bool:
        return bool(self.de or self.en)


NO_TEXT = Text("", "")
