"""What this machine has for making a PDF, tried on one page, and what to do if that fails."""

import os
import platform
import sys
from collections.abc import Iterator
from contextlib import ExitStack
from typing import NamedTuple

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.core.version import VERSION
from calcdoc.report.jobs import set_part
from calcdoc.report.matter import Closing, ContentsLine
from calcdoc.report.paper import engines
from calcdoc.report.paper.browser import finding
from calcdoc.report.paper.browser.printer import OLDEST, printing
from calcdoc.report.paper.joining import Joined
from calcdoc.report.paper.pages import Pages
from calcdoc.report.paper.starting import started_engine
from calcdoc.report.parts import Frame, Part
from calcdoc.report.pdfa import as_pdfa
from calcdoc.report.templating import PACKAGE

_TRIAL = Text("Probedruck", "Trial print")
_NO_PDF = Text(
    "Hier lässt sich kein PDF erzeugen. `check`, `edit`, `watch` und `export` laufen trotzdem. Eines genügt:",
    "No PDF can be made here. `check`, `edit`, `watch` and `export` work all the same. One of these will do:",
)
_BROWSER = Text(
    "- Installieren oder aktualisieren Sie Edge, Chrome oder Chromium (ab Version {oldest}). "
    "Liegt er an einem unüblichen Ort, nennen Sie das Programm in der Umgebungsvariablen {setting}.",
    "- Install or update Edge, Chrome or Chromium (version {oldest} or later). "
    "If it is in an unusual place, name the program in the environment variable {setting}.",
).format(oldest=OLDEST, setting=finding.SETTING)
_POLICIES = Text(
    "- Startet der Browser nicht, fragen Sie Ihre IT nach den Richtlinien RemoteDebuggingAllowed, "
    "DeveloperToolsAvailability, HeadlessMode und PrintingEnabled.",
    "- If the browser does not start, ask your administrator about the policies RemoteDebuggingAllowed, "
    "DeveloperToolsAvailability, HeadlessMode and PrintingEnabled.",
)
_PANGO = {
    "win32": "MSYS2, pacman -S mingw-w64-ucrt-x86_64-pango, WEASYPRINT_DLL_DIRECTORIES=C:\\msys64\\ucrt64\\bin",
    "darwin": "brew install pango, DYLD_FALLBACK_LIBRARY_PATH=$(brew --prefix)/lib",
}
_PANGO_ON_LINUX = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 (Debian, Ubuntu)"


class Diagnosis(NamedTuple):
    """`findings` are each a subject, and what was found of it."""

    findings: list[tuple[Text, Text]]
    can_print: bool
    advice: list[Text]


def diagnosis() -> Diagnosis:
    settings = [name for name in (engines.SETTING, finding.SETTING) if os.environ.get(name)]
    found: dict[object, object] = {
        "calcdoc": f"{VERSION}, {PACKAGE}",
        "Python": f"{platform.python_version()}, {sys.executable}",
        "System": f"{platform.system()} {platform.release()}, {platform.machine()}",
        **{name: os.environ[name] for name in settings},
        "WeasyPrint": _weasyprint(),
    }
    with ExitStack() as stack:
        browser_fails = False
        try:
            if program := finding.find_browser():
                browser_fails = True
                found["Browser"], browser_fails = f"{stack.enter_context(printing()).tab.product}, {program}", False
            else:
                found["Browser"] = Text("nicht gefunden", "not found")
        except Refusal as refusal:
            found["Browser"] = _without_pointer(refusal.text)
        try:
            # A browser that has failed is not waited for a second time.
            if browser_fails and engines.engine() == "browser":
                raise Refusal(Text("Der Browser steht nicht bereit.", "The browser is not available."))
            found[Text("Gesetzt wird mit", "Pages are set by")] = stack.enter_context(started_engine()).product
            _print_one_page()
        except Refusal as refusal:
            found[_TRIAL], can_print = _without_pointer(refusal.text), False
        else:
            found[_TRIAL], can_print = Text("eine Seite, gültiges PDF/A-2b", "one page, valid PDF/A-2b"), True
    fine = Text("Alles bereit: PDFs lassen sich erzeugen.", "All is ready: PDFs can be made.")
    advice = [fine] if can_print else list(_advice(settings, browser_fails))
    return Diagnosis([(Text.of(subject), Text.of(one)) for subject, one in found.items()], can_print, advice)


def _weasyprint() -> Text:
    if why := engines.weasyprint_failure():
        return Text("lässt sich nicht laden ({why})", "cannot be loaded ({why})").format(why=why.split(": ")[0][:100])
    return Text.literal(f"{engines.loaded_weasyprint().__version__}, Pango {engines.pango_version()}")


def _print_one_page() -> None:
    frame = Frame("en", NO_TEXT, _TRIAL, "", "", "", "calcdoc doctor", False, {}, None)
    part = Part(frame, "closing", _TRIAL, Closing(None, None))
    pages = Pages.unpacked(set_part(b"paper " + part.pickled))
    joined = Joined([part], [pages], [ContentsLine(part.anchor, "", _TRIAL)])
    as_pdfa(joined.pdf, "2b")


def _without_pointer(text: Text) -> Text:
    """A refusal's last sentences send its reader here."""
    return Text(*(wording.partition(" `calcdoc doctor`")[0] for wording in (text.de, text.en)))


def _advice(settings: list[str], browser_fails: bool) -> Iterator[Text]:
    yield _NO_PDF
    for name in settings:
        text = Text(
            "- Berichtigen oder löschen Sie die Umgebungsvariable {name}.",
            "- Correct or remove the environment variable {name}.",
        )
        yield text.format(name=name)
    yield _BROWSER
    if browser_fails:
        yield _POLICIES
    if engines.weasyprint_failure():
        text = Text("- Installieren Sie Pango für WeasyPrint: {how}", "- Install Pango for WeasyPrint: {how}")
        yield text.format(how=_PANGO.get(sys.platform, _PANGO_ON_LINUX))
