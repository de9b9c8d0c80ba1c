"""The templates: ours, overridden file by file by a project's, and always in Jinja's sandbox."""

import re
import traceback
from collections.abc import Mapping
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path

import jinja2
from jinja2 import DictLoader, StrictUndefined, TemplateSyntaxError
from jinja2.bccache import Bucket, FileSystemBytecodeCache
from jinja2.sandbox import ImmutableSandboxedEnvironment
from markupsafe import Markup

from calcdoc.core.decoding import decode
from calcdoc.core.refusal import Refusal, unknown_word
from calcdoc.core.text import Text
from calcdoc.core.version import VERSION
from calcdoc.report import markup
from calcdoc.report.contents import Variables
from calcdoc.report.parts import Frame, Part
from calcdoc.report.setter import Setter

PACKAGE = Path(__file__).parent.parent
# Jinja itself tells only a changed template or Python.
_COMPILED_AS = f"template-%s-{VERSION}-{jinja2.__version__}.cache"


def shipped(folder: str) -> Path:
    """A wheel holds it inside the package, and a checkout beside it."""
    return PACKAGE / folder if (PACKAGE / folder).is_dir() else PACKAGE.parent / folder


@cache
def shipped_templates() -> Mapping[str, str]:
    folder = shipped("templates")
    return {path.name: path.read_text("utf-8") for path in sorted(folder.iterdir()) if path.suffix in (".html", ".css")}


class _Compiled(FileSystemBytecodeCache):
    """Our own templates, kept where Python keeps our compiled code. Compiling them takes as long as setting a page."""

    def load_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().load_bytecode(bucket)

    def dump_bytecode(self, bucket: Bucket) -> None:
        with suppress(OSError):
            super().dump_bytecode(bucket)


class Templates:
    def __init__(self, own: Mapping[str, bytes]) -> None:
        self.sources = dict(shipped_templates())
        for name, data in own.items():
            # A misspelt name would silently override nothing. Files of the project's own start with an underscore.
            if name not in self.sources and not name.startswith("_"):
                raise unknown_word(Text("Die Vorlage", "The template"), name, shipped_templates())
            try:
                self.sources[name] = decode(data)
            except Refusal as refusal:
                raise Refusal(Text.join((f"templates/{name}", refusal.text), ": ")) from None
        self._own = set(own)
        self._environment = ImmutableSandboxedEnvironment(
            loader=DictLoader(self.sources),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            optimized=False,
            bytecode_cache=None if own else _Compiled(str(PACKAGE / "report" / "__pycache__"), _COMPILED_AS),
        )

    def compile_all(self) -> None:
        for name in self.sources:
            if name.endswith(".html"):
                self._environment.get_template(name)

    def style(self, medium: str) -> str:
        return "\n".join(self.sources[name] for name in ("sheet.css", "report.css", f"{medium}.css", "office.css"))

    def render(self, name: str, variables: Variables) -> Markup:
        try:
            return Markup(self._environment.get_template(name).render(variables))
        except Exception as error:
            if not self._own:
                raise
            lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename[0] == "<"]
            if isinstance(error, TemplateSyntaxError):
                name, lines = error.name or name, [error.lineno]
            text = Text("templates/{name}, Zeile {line}: {why}.", "templates/{name}, line {line}: {why}.")
            raise Refusal(
                text.format(name=name, line=lines[-1] if lines else "?", why=str(error).rstrip("."))
            ) from None


@lru_cache(maxsize=4)
def templates_with(own: tuple[tuple[str, bytes], ...]) -> Templates:
    return Templates(dict(own))


def templates_of(frame: Frame) -> Templates:
    return templates_with(tuple(frame.templates.items()))


def frame_variables(frame: Frame, setter: Setter) -> Variables:
    """What every template may use."""
    project = {"office": setter.words(frame.office), "title": setter.words(frame.project)}
    project |= {name: markup.plain(getattr(frame, name)) for name in ("number", "revision", "file_name")}
    project["date"] = markup.date(frame.date, frame.language)
    return {
        "say": setter.say,
        "language": frame.language,
        "medium": setter.medium,
        "project": project,
        "is_addendum": frame.is_addendum,
        "head_logo": markup.image_url(frame.logo) if frame.logo and setter.medium == "paper" else "",
        "version": VERSION,
    }


def part_variables(part: Part, setter: Setter) -> Variables:
    """With the part's `body`."""
    own = {"title": setter.words(part.title), "id": markup.plain(part.id), "fingerprint": part.fingerprint}
    variables = frame_variables(part.frame, setter) | {"part": own | {"anchor": part.anchor}}
    pieces = (part.chapter, part.content) if part.chapter else (part.content,)
    templates = templates_of(part.frame)
    render, setter.has_legend = templates.render, bool(re.search(r"\bsources\b", templates.sources["position.html"]))
    body = Markup().join(render(piece.template, variables | piece.variables(setter)) for piece in pieces)
    return variables | {"body": body}
