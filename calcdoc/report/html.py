"""The report as one HTML file that needs nothing else."""

import base64
import hashlib
import json
import string
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from calcdoc.report.batch import Batch
from calcdoc.report.document import Report
from calcdoc.report.fonts import FILES, face, font_face_rule
from calcdoc.report.parts import Frame, Part, frame_of, outline_of, parts_of, position_parts
from calcdoc.report.setter import Setter
from calcdoc.report.templating import frame_variables, templates_of
from calcdoc.report.workers import WorkerPool


class Tool(NamedTuple):
    """The only script that the page may run, with its style and the data that it finds in `#tool-data`."""

    script: str
    style: str
    data: object


def html_report(report: Report, cache: Path | None = None, parts: Sequence[Part] = (), tool: Tool | None = None) -> str:
    """`parts` are the report's, where the caller has them already."""
    parts, on_paper_only = parts or parts_of(report), ("contents", "closing")
    statuses = {position.id: position.record.status for position in report.positions}
    index = [
        {
            "anchor": one.anchor,
            "label": one.label(report.language),
            "status": statuses.get(one.id, ""),
            "rank": one.rank,
        }
        for one in outline_of(parts)
        if one.anchor not in on_paper_only
    ]
    sections = _sections([one for one in parts if one.anchor not in on_paper_only], cache)
    return _page(frame_of(report), sections, index, tool)


def html_sheet(report: Report, *, with_fonts: bool = True) -> str:
    """The positions alone."""
    frame = frame_of(report)
    return _page(frame, _sections(list(position_parts(report, frame)), None), [], with_fonts=with_fonts)


def _sections(parts: Sequence[Part], cache: Path | None) -> list[bytes]:
    with WorkerPool() as pool:
        batch = Batch(parts, "screen", cache, pool)
        sections = batch.results()
    batch.keep()
    return sections


def _with_tool(tool: Tool) -> dict[str, str]:
    data = json.dumps(tool.data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")
    return {
        "tools": Markup(
            f'<script type="application/json" id="tool-data">{data}</script><script>{tool.script}</script>'
        ),
        "script_sum": Markup(base64.b64encode(hashlib.sha256(tool.script.encode()).digest()).decode()),
    }


def _page(
    frame: Frame,
    sections: Sequence[bytes],
    index: list[dict[str, str]],
    tool: Tool | None = None,
    *,
    with_fonts: bool = True,
) -> str:
    templates, body = templates_of(frame), b"".join(sections)
    beyond_ascii = body.translate(None, bytes(range(128))).decode()
    characters = set(string.printable).union(beyond_ascii, *(line["label"] for line in index))
    fonts = []
    for name in FILES if with_fonts else ():
        own = characters - face("regular").characters if name == "fallback" else characters
        font = face(name).subset(map(face(name).glyph, own & face(name).characters), keep_numbers=False)
        fonts.append(font_face_rule(name, f"data:font/ttf;base64,{base64.b64encode(font).decode()}"))
    variables = frame_variables(frame, Setter(frame.language, "screen", ""))
    variables |= _with_tool(tool) if tool else {"tools": "", "script_sum": ""}
    style = Markup("\n".join([*fonts, templates.style("screen"), tool.style if tool else ""]).replace("</", "<\\/"))
    title = frame.project.plain(frame.language)
    return str(
        templates.render(
            "screen.html", variables | {"body": Markup(body.decode()), "style": style, "index": index, "title": title}
        )
    )
