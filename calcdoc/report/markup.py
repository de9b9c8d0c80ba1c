"""Words as HTML. All that comes from a user is escaped here."""

import re
import unicodedata
from functools import lru_cache

from markupsafe import Markup, escape

from calcdoc.core.images import image_url as image_url
from calcdoc.core.markdown import CONTROLS
from calcdoc.core.record import Prose
from calcdoc.core.text import Language, Text
from calcdoc.report.prose import prose_html
from calcdoc.report.prose import symbol as symbol
from calcdoc.report.typography.symbols import raised_parts


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", CONTROLS.sub(" ", text))


def plain(text: str) -> Markup:
    parts = raised_parts(_composed(text))
    return Markup("".join(f"<sup>{part}</sup>" if raised else escape(part) for part, raised in parts))


@lru_cache(maxsize=20_000)
def words(text: Text, language: Language) -> Markup:
    return Markup(
        "".join(symbol(piece, language) if is_symbol else plain(piece) for piece, is_symbol in text.parts(language))
    )


def worded_date(written: str, language: Language) -> str:
    """An ISO date as Germans write it; any other as it stands."""
    found = re.fullmatch(r"(\d{4})-(\d\d)-(\d\d)", written)
    return ".".join(reversed(found.groups())) if found and language == "de" else written


def date(written: str, language: Language) -> Markup:
    return plain(worded_date(written, language))


def anchor(*names: str) -> str:
    """An id for a place in the report, safe in HTML, URLs and PDF."""
    return "-".join(re.sub(r"[^A-Za-z0-9_]", lambda found: f".{ord(found[0]):x}.", name) for name in names)


def position_anchor(id: str) -> str:
    return anchor("pos", id)


def prose(text: Prose, language: Language) -> Markup:
    return Markup(_composed(prose_html(text.de if language == "de" else text.en, dict(text.images), language)))
