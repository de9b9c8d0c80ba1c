"""Setting one part from its pickle, in whichever process."""

import pickle
from collections.abc import Iterator
from contextlib import contextmanager

from calcdoc.core.refusal import Refusal
from calcdoc.core.text import Text
from calcdoc.report.paper.engines import engine
from calcdoc.report.parts import Part
from calcdoc.report.setter import Setter
from calcdoc.report.templating import part_variables


def set_part(job: bytes) -> bytes:
    """A job is the medium's name, a space, and the part's pickle."""
    medium, _, pickled = job.partition(b" ")
    part = pickle.loads(pickled)
    with naming_the_part(part):
        return _set_for_paper(part) if medium == b"paper" else _set_for_screen(part)


@contextmanager
def naming_the_part(part: Part) -> Iterator[None]:
    """A refusal says in which part it arose."""
    try:
        yield
    except Refusal as refusal:
        place = Text("Position {id}", "Position {id}").format(id=part.id) if part.id else part.title
        raise Refusal(Text.join((place, refusal.text), ": ")) from None


def _set_for_paper(part: Part) -> bytes:
    if engine() == "browser":
        from calcdoc.report.paper.browser.layout import set_for_paper
    else:
        from calcdoc.report.paper.layout import set_for_paper
    return set_for_paper(part)


def _set_for_screen(part: Part) -> bytes:
    body = part_variables(part, Setter(part.frame.language, "screen", part.anchor))["body"]
    return f'<section id="{part.anchor}">{body}</section>\n'.encode()
