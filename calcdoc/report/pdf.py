"""The report as PDF/A-2b."""

from collections.abc import Collection
from pathlib import Path
from typing import TYPE_CHECKING

from calcdoc.core.version import VERSION
from calcdoc.report.batch import Batch, Progress
from calcdoc.report.document import Report
from calcdoc.report.parts import CONTENTS, contents_naming, parts_of
from calcdoc.report.workers import WorkerPool

if TYPE_CHECKING:
    from calcdoc.report.paper.joining import Joined
    from calcdoc.report.paper.pages import Pages


def pdf_report(report: Report, progress: Progress | None = None, cache: Path | None = None) -> bytes:
    """`cache` is a folder in which the pages of unchanged parts are kept."""
    with WorkerPool() as pool:
        return PendingPdf(report, cache, pool).finished(progress)


class PendingPdf:
    """The pool sets its pages while the caller does other work."""

    def __init__(self, report: Report, cache: Path | None, pool: WorkerPool) -> None:
        self._report, self.parts = report, parts_of(report)
        self._batch = Batch(self.parts, "paper", cache, pool)

    def finished(self, progress: Progress | None = None) -> bytes:
        # The validator loads while the workers are busy.
        import calcdoc.report.pdfa  # noqa: F401
        from calcdoc.report.paper.joining import Joined

        pages, cached = self.pages(progress)
        joined = Joined(self.parts, pages)
        # Only parts of a valid PDF are kept, so those from the cache have been validated.
        written = saved(self._report, joined, [page for index in cached for page in joined.pages_of(index)])
        self._batch.keep()
        return written

    def pages(self, progress: Progress | None = None) -> tuple[list["Pages"], frozenset[int]]:
        """Those of each part, and the parts that came from the cache."""
        from calcdoc.report.jobs import set_part
        from calcdoc.report.paper.pages import Pages

        pages, cached = [Pages.unpacked(data) for data in self._batch.results(progress)], self._batch.cached
        if as_images := {
            part.anchor: own.as_images for part, own in zip(self.parts, pages, strict=True) if own.as_images
        }:
            pages[CONTENTS] = Pages.unpacked(set_part(b"paper " + contents_naming(self.parts, as_images).pickled))
            cached -= {CONTENTS}
        return pages, cached


def saved(report: Report, joined: "Joined", validated: Collection[int] = ()) -> bytes:
    from calcdoc.report.pdfa import as_pdfa

    pdf, info, language = joined.pdf, report.result.info, report.language
    pdf.Root.Lang = language
    pdf.docinfo["/Title"] = " ".join(info.title.plain(language).split())
    pdf.docinfo["/Creator"] = f"calcdoc {VERSION}"
    if author := info.author or info.office:
        pdf.docinfo["/Author"] = " ".join(author.plain(language).split())
    return as_pdfa(pdf, "2b", validated, report.result.templates)
