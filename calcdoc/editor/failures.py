"""What the page says when something cannot be done."""

import traceback

from calcdoc.core.access import failed_access
from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Language, Text
from calcdoc.project.faults import InputError

MOST_FAULTS_SHOWN = 10


def message_of(error: Exception, language: Language) -> str:
    if isinstance(error, InputError):
        return "\n".join(fault.message(language) for fault in error.faults[:MOST_FAULTS_SHOWN])
    if isinstance(error, Refusal):
        return error.text.plain(language)
    if isinstance(error, OSError):
        return failed_access(error).plain(language)
    traceback.print_exception(error)
    text = Text(
        "calcdoc ist auf einen eigenen Fehler gestoßen ({cause}). Das sagt nichts über die Nachweise.",
        "calcdoc has met a fault of its own ({cause}). This says nothing about the verifications.",
    )
    return text.format(cause=f"{type(error).__name__}: {error}"[:200]).plain(language)
