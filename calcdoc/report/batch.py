"""Setting many parts: those in the cache are taken from it, and the others are shared among the cores."""

from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from calcdoc.core.refusal import Refusal
from calcdoc.report.cache import Cache
from calcdoc.report.paper.engines import engine
from calcdoc.report.parts import Part
from calcdoc.report.setter import Medium
from calcdoc.report.workers import WorkerPool

Progress = Callable[[int, int], None]

# Fewer parts are done before another process has started.
WORTH_A_WORKER: dict[Medium, int] = {"paper": 6, "screen": 150}


class Batch:
    """Parts that a pool has begun to set.

    A part is set from its pickle alone, and the cache is keyed by that. So nothing else can affect a page.
    A browser needs no pool: this process starts one, when the results are asked for.
    """

    def __init__(self, parts: Sequence[Part], medium: Medium, cache: Path | None, pool: WorkerPool) -> None:
        self._jobs = [f"{medium} ".encode() + part.pickled for part in parts]
        self._pool, self._cache = pool, cache if parts else None
        self._shelf = f"{medium}-{parts[0].frame.language}" if parts else ""
        self._on_paper = medium == "paper"
        if not self._needs_browser():
            waiting = self._look_up()
            pool.start(waiting, workers=len(waiting) // WORTH_A_WORKER[medium])

    def results(self, progress: Progress | None = None) -> list[bytes]:
        if not self._needs_browser():
            try:
                return self._gathered(self._pool.results(), progress)
            except Refusal:
                # Only the first part shows whether WeasyPrint can be loaded.
                if not self._needs_browser():
                    raise
        from calcdoc.report.jobs import set_part
        from calcdoc.report.paper.browser.printer import printing

        with printing() as printer:
            waiting = self._look_up(printer.tab.product)
            return self._gathered(((index, set_part(job)) for index, job in waiting.items()), progress)

    def _needs_browser(self) -> bool:
        return self._on_paper and engine() == "browser"

    def _look_up(self, browser: str = "") -> dict[int, bytes]:
        """Take what the cache has, and return the other jobs."""
        self._store = store = Cache(self._cache, self._shelf, browser) if self._cache else None
        self._done = {index: data for index, job in enumerate(self._jobs) if store and (data := store.get(job))}
        self.cached = frozenset(self._done)
        return {index: job for index, job in enumerate(self._jobs) if index not in self.cached}

    def _gathered(self, results: Iterable[tuple[int, bytes]], progress: Progress | None) -> list[bytes]:
        for index, data in results:
            self._done[index] = data
            if progress:
                progress(len(self._done), len(self._jobs))
        return [self._done[index] for index in range(len(self._jobs))]

    def keep(self) -> None:
        """Let the cache hold these parts, and no others."""
        if self._store:
            for index in self._done.keys() - self.cached:
                self._store.put(self._jobs[index], self._done[index])
            self._store.drop_unused()
