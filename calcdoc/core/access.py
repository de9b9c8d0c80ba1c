"""What the user is told when the system refuses a file."""

from calcdoc.core.text import Text

_FAILED = Text("Kein Zugriff auf {name}: {why}.", "Cannot access {name}: {why}.")
# Windows gives the same error for a file that is open elsewhere as for one that is protected.
_IN_USE = Text(
    "Ist die Datei in einem anderen Programm geöffnet, etwa im PDF-Betrachter, oder schreibgeschützt?",
    "Is the file open in another program, such as a PDF viewer, or is it read-only?",
)


def failed_access(error: OSError) -> Text:
    name = error.filename2 or error.filename
    text = _FAILED.format(name=name or "-", why=str(error.strerror or error).rstrip("."))
    return Text.join((text, _IN_USE), " ") if name and isinstance(error, PermissionError) else text
