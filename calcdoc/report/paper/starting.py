"""The engine made ready, for those who must name it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from calcdoc.report.paper.engines import Engine, engine, loaded_weasyprint, weasyprint_failure


class Started(NamedTuple):
    """`product` is a name with its version, such as WeasyPrint/70.0 or Edg/140.0.3485.54."""

    engine: Engine
    product: str


@contextmanager
def started_engine() -> Iterator[Started]:
    """It sets all pages within this context."""
    if engine() == "weasyprint":
        weasyprint_failure()
    # A failure has now turned the choice to the browser, unless the setting insists.
    if engine() == "weasyprint":
        yield Started("weasyprint", f"WeasyPrint/{loaded_weasyprint().__version__}")
        return
    from calcdoc.report.paper.browser.printer import printing

    with printing() as printer:
        yield Started("browser", printer.tab.product)
