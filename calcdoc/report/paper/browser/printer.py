"""One browser for all the parts of a report, with a page that may load nothing and run no script."""

import base64
import json
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import Any

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.report.drawing import MM
from calcdoc.report.fonts import FILES, face, font_descriptors
from calcdoc.report.paper.browser.devtools import Tab, opened_tab
from calcdoc.report.paper.browser.finding import find_browser
from calcdoc.report.paper.browser.markers import ALPHA
from calcdoc.report.paper.engines import NO_ENGINE

POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'"
# The first version that prints margin boxes. Edge's numbers are Chrome's.
OLDEST = 131
# page.js says what these two are for.
ZOOM, BLEED = 10, 10 * MM
# The numbers of the markers: the area within the margins, the margin boxes, and the pictures.
AREA, FIRST_RUNNING, FIRST_PICTURE = 0, 1, 1000


class Printer:
    def __init__(self, tab: Tab) -> None:
        self.tab, self._is_ready = tab, False
        major = re.search(r"/(\d+)", tab.product)
        if not major or int(major[1]) < OLDEST:
            text = Text(
                "Der Browser {program} ist zu alt ({product}). Nötig ist Version {oldest} oder neuer.",
                "The browser {program} is too old ({product}). Version {oldest} or later is needed.",
            )
            raise Refusal(text.format(program=tab.program, product=tab.product, oldest=str(OLDEST)))

    def ask(self, function: str, *arguments: object) -> Any:
        """Call a function of page.js."""
        if not self._is_ready:
            self._prepare()
        return self.tab.evaluate(f"page.{function}(...{json.dumps(arguments)})")

    def printed(self) -> bytes:
        return self.tab.printed(1 / ZOOM)

    def _prepare(self) -> None:
        """The policy and the fonts stay when the page's content is replaced."""
        self.tab.show(f'<!DOCTYPE html><meta http-equiv="Content-Security-Policy" content="{POLICY}">')
        settings = {"zoom": ZOOM, "bleed": BLEED, "alpha": ALPHA, "area": AREA, "firstRunning": FIRST_RUNNING}
        settings["mostRunning"] = FIRST_PICTURE - FIRST_RUNNING
        script = Path(__file__).with_name("page.js").read_text("utf-8")
        self.tab.evaluate(f"{script}\nconst page = pageWith({json.dumps(settings)});")
        self._is_ready = True
        for name in FILES:
            family, weight, style = font_descriptors(name)
            self.ask("addFont", family, base64.b64encode(face(name).data).decode(), {"weight": weight, "style": style})


_open: ContextVar[Printer | None] = ContextVar("printer", default=None)


@contextmanager
def printing() -> Iterator[Printer]:
    """Within another `printing`, it is that one's browser."""
    if printer := _open.get():
        yield printer
        return
    if not (program := find_browser()):
        raise Refusal(NO_ENGINE)
    with opened_tab(program) as tab:
        outer = _open.set(printer := Printer(tab))
        try:
            yield printer
        finally:
            _open.reset(outer)
