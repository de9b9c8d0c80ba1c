"""The processes that set a report's parts."""

import gc
import sys

from calcdoc.core.workers import Workers, serve

# Fewer parts than this are done before this process could join in.
WORTH_LOADING_WEASYPRINT = 6


class WorkerPool(Workers):
    """Those started `early` load WeasyPrint while the project is calculated."""

    module = __name__

    def do(self, job: bytes) -> bytes:
        return _set_part(job)

    def worth_helping(self, waiting: int) -> bool:
        return "weasyprint" in sys.modules or waiting > WORTH_LOADING_WEASYPRINT


def _set_part(job: bytes) -> bytes:
    """A command starts its workers before it loads the report's modules."""
    from calcdoc.report.jobs import set_part

    return set_part(job)


def _warm_up() -> None:
    from calcdoc.report.paper.layout import warm_up

    warm_up()
    gc.freeze()


if __name__ == "__main__":
    serve(_set_part, _warm_up)
