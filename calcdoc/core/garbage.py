"""Python's search for garbage finds little here, and would take a fifth of the time."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_OBJECTS_BETWEEN_COLLECTIONS = 300_000


def collect_seldom() -> None:
    """For a process of our own. Python's setting is 700 objects."""
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)


@contextmanager
def without_collection(*, for_good: bool = False) -> Iterator[None]:
    """Records are millions of objects that all stay, so searching them for garbage costs a quarter of the time.

    A command that ends with its results exempts them `for_good`.
    """
    enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if for_good:
            gc.freeze()
        if enabled:
            gc.enable()
