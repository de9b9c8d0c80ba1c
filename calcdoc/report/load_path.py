"""The page of the load path."""

from collections.abc import Sequence
from typing import NamedTuple

from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.project.load_path import Outlet
from calcdoc.project.results import PositionResult
from calcdoc.report import markup
from calcdoc.report.contents import Content, Variables
from calcdoc.report.figures.flow import Link, Node, draw_flows
from calcdoc.report.setter import WIDTH, Setter


class End(NamedTuple):
    """The supports of one position at which the path ends."""

    id: str
    title: Text
    supports: Text


@struct
class LoadPath(Content):
    template = "load_path.html"
    nodes: tuple[Node, ...]
    links: tuple[Link, ...]
    untaken: tuple[End, ...]
    only_verified: tuple[End, ...]

    def variables(self, setter: Setter) -> Variables:
        def lines(ends: Sequence[End]) -> list[Variables]:
            return [
                {
                    "id": markup.plain(end.id),
                    "link": setter.link(markup.position_anchor(end.id)),
                    "title": setter.words(end.title),
                    "supports": setter.words(end.supports),
                }
                for end in ends
            ]

        drawings = [setter.picture(box) for box in draw_flows(self.nodes, self.links, WIDTH, setter.language)]
        return {"drawings": drawings, "untaken": lines(self.untaken), "only_verified": lines(self.only_verified)}


def load_path_of(positions: Sequence[PositionResult]) -> LoadPath:
    """In the drawing a schedule stands for its rows."""
    drawn_as = {position.id: position.schedule or position.id for position in positions}
    ports: dict[str, dict[str, None]] = {id: {} for id in drawn_as.values()}
    links: dict[Link, None] = {}
    untaken, only_verified = [], []
    for position in positions:
        id = drawn_as[position.id]
        for outlet in position.outlets:
            port = f"{outlet.support} H" if outlet.horizontal else outlet.support
            ports[id][port] = None
            links |= {Link(id, port, drawn_as[one.id], not one.carries): None for one in outlet.takers}
        ends = [outlet for outlet in position.outlets if not any(taker.carries for taker in outlet.takers)]
        untaken += _end(position, [outlet for outlet in ends if not outlet.takers])
        only_verified += _end(position, [outlet for outlet in ends if outlet.takers])
    nodes = (Node(one.id, one.title, tuple(ports[one.id])) for one in positions if one.id in ports)
    between = (link for link in links if link.source != link.target)
    return LoadPath(tuple(nodes), tuple(between), tuple(untaken), tuple(only_verified))


def _end(position: PositionResult, outlets: Sequence[Outlet]) -> list[End]:
    return [End(position.id, position.title, Text.join(outlet.wording for outlet in outlets))] if outlets else []
