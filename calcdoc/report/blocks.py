"""A record's entries as the blocks that the templates arrange."""

import math
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import lru_cache, partial
from itertools import groupby, takewhile
from typing import TypeVar

from markupsafe import Markup

from calcdoc.core.dimensions import NUMBER
from calcdoc.core.expression import Comparison, Expr, Symbol
from calcdoc.core.notation import declared_units, plain
from calcdoc.core.numbers import rounded
from calcdoc.core.quantity import printed
from calcdoc.core.record import (
    Branch,
    Detail,
    Entry,
    Given,
    Heading,
    Limit,
    Note,
    Prose,
    Requirement,
    Statement,
    Step,
    Table,
    Verification,
)
from calcdoc.core.sheet import is_empirical
from calcdoc.core.sketch import Figure, Plot
from calcdoc.core.sources import Source
from calcdoc.core.text import NO_TEXT, Language, Text
from calcdoc.report import markup
from calcdoc.report.condensing import Line, symbol_of
from calcdoc.report.drawing import MM, Box
from calcdoc.report.input_groups import grouped
from calcdoc.report.setter import WIDTH, Setter
from calcdoc.report.tables import Grid, draw_figure, folded, grid
from calcdoc.report.typography import boxes, equations
from calcdoc.report.typography.symbols import localised
from calcdoc.report.verdicts import LIMIT_STATUSES, STATUSES

Condition = TypeVar("Condition", Limit, Requirement)

NOTHING = Markup()
# The widths of a line's three columns, as the style sheet has them.
MEANING, FORMULA, SOURCE = 46 * MM, 103 * MM, 21 * MM
LIMIT, GUTTER, VERDICT = 62 * MM, 1.5 * MM, 5.8 * MM
# A value whose meaning, number and source are no wider stands beside another.
HALF_MEANING, HALF_VALUE, HALF = 40.5 * MM, 39.5 * MM, 82.5 * MM
LONGEST_MEANING, NARROWEST_NOTE, LETTER = 66 * MM, 36 * MM, 1.5 * MM
FEW_ROWS, MANY_ROWS = 3, 12
# How much of the height that a drawing asks for it gets.
FIGURE_HEIGHTS: dict[Detail, float] = {"full": 0.8, "compact": 0.55, "summary": 0.55}
_COMBINATION = re.compile(r"(^|, )(Kombination|Combination) \d+(, (Laststellung|load pattern) \d+)?(?=,|$)")
_DESIGN_VALUE = Text(", Bemessungswert", ", design value")


@dataclass(slots=True)
class Block:
    """`kind` names the macro of `blocks.html` that prints it."""

    kind: str
    text: Markup = NOTHING
    source: Markup = NOTHING
    body: Markup = NOTHING
    symbol: Markup = NOTHING
    value: Markup = NOTHING
    remark: Markup = NOTHING
    anchor: str = ""
    status: str = ""
    level: int = 0
    new_page: bool = False
    on_one_line: bool = False
    wide: bool = False
    bare: bool = False
    # A note that is among the `rows` of the table before it.
    beside: bool = False
    height: int = 1
    # In mm: the width of its meaning, where the usual one would make a second line.
    lead: float = 0
    # In points: how far its formula's last line stands below the first.
    hang: float = 0
    changed: bool = False
    grid: Grid | None = None
    changed_rows: set[int] = field(default_factory=set)
    rows: list["Block"] = field(default_factory=list)


class Blocks:
    """`marks` are those of `Addendum`."""

    def __init__(self, setter: Setter, detail: Detail = "full", marks: frozenset[str] = frozenset()) -> None:
        self.setter, self.language, self.detail, self.marks = setter, setter.language, detail, marks

    # Whether a value may stand without its meaning. An author's own symbols may not.
    standard_symbols = True

    def of(self, lines: Iterable[Line]) -> list[Block]:
        """Neighbouring rows share a table."""
        blocks = []
        for number, (index, entry, shown) in enumerate(lines):
            block = self._block(entry)
            block.anchor = block.anchor if symbol_of(entry) else self.setter.anchor_at("line", number)
            rows = (shown or range(len(entry.rows))) if isinstance(entry, Table) and self.marks else ()
            block.changed_rows = {place for place, row in enumerate(rows) if f"row:{index}:{row}" in self.marks}
            if index is None and isinstance(entry, Table):
                keys = ({cell.key for cell in row if isinstance(cell, Symbol)} for row in entry.rows)
                block.changed_rows = {place for place, its in enumerate(keys) if its & self.marks}
            if block.grid and block.changed_rows:
                block.changed_rows = {place % len(block.grid.rows) for place in block.changed_rows}
            block.changed = block.changed or (f"entry:{index}" in self.marks and not block.changed_rows)
            blocks.append(block)
        return _side_by_side(list(_in_tables(blocks if self.detail == "full" else _without_echoes(blocks))))

    def rows(self, inputs: Iterable[Given | Statement]) -> list[Block]:
        """In no groups, and each with its source."""
        return [self._block(entry) for entry in inputs]

    def inputs(self, inputs: Iterable[Given | Statement]) -> list[Block]:
        """One block for each group. A source that all its values from standards share stands at its head."""
        groups = []
        # What an author's own symbols are about cannot be told.
        for title, members in grouped(inputs) if self.standard_symbols else [(NO_TEXT, list(inputs))]:
            sources = Counter(one.source for one in members if one.source and one.source.document)
            shared = next((source for source, count in sources.most_common(1) if count > 2), None)
            if any(isinstance(one, Given) and not one.source for one in members):
                shared = None
            rows: list[Block] = []
            for standard, run in groupby(members, partial(self._needs_no_meaning, shared=shared)):
                blocks = [self._block(replace(one, source=None) if one.source == shared else one) for one in run]
                pairs = (blocks[at : at + 2] for at in range(0, len(blocks), 2))
                rows += (Block("pair", rows=pair) for pair in pairs) if standard else blocks
            heading = self.setter.words(title), self.setter.words(shared.wording if shared else None)
            groups.append(Block("rows", *heading, rows=rows))
        return groups

    def _needs_no_meaning(self, entry: Given | Statement, shared: Source | None) -> bool:
        """Below `full`, a standard's own values stand in pairs under their symbols alone."""
        if self.detail == "full" or not self.standard_symbols or not isinstance(entry, Given) or not entry.source:
            return False
        short = entry.source == shared or not entry.symbol.unit.name
        return short and bool(entry.source.document and entry.source.document.short)

    def _block(self, entry: Entry) -> Block:
        words, source = self.setter.words, self.setter.source
        match entry:
            case Given():
                return self._given(entry)
            case Statement():
                changed = f"input:{entry.text.en}" in self.marks or f"input:{entry.text.plain('en')}" in self.marks
                block = Block("row", words(entry.text), source(entry.source), value=words(entry.value), changed=changed)
                block.anchor = self.setter.anchor_of_input(entry)
                return self._fitted(block, entry.text, entry.value, self.setter.cited(entry.source))
            case Step():
                return self._step(entry)
            case Verification():
                return self._verification(entry)
            case Branch():
                condition = equations.condition_line(entry.condition, self.language, FORMULA * self.setter.fill)
                return Block("branch", words(entry.text), source(entry.source), self.setter.picture(condition, FORMULA))
            case Heading():
                return Block("heading", words(entry.text), level=min(entry.level, 3), new_page=entry.new_page)
            case Note():
                return Block("note", words(entry.text), source(entry.source))
            case Prose():
                return Block("prose", body=markup.prose(entry, self.language))
            case Table():
                return Block("table", words(entry.text), source(entry.source), grid=folded(grid(entry, self.setter)))
        return self.figure(entry)

    def figure(self, figure: Figure) -> Block:
        share = FIGURE_HEIGHTS[self.detail]
        if isinstance(figure, Plot):
            figure = replace(figure, height=max(figure.height * share, min(figure.height, 38)))
        else:
            figure = replace(figure, most_height=max(figure.most_height * share, min(figure.most_height, 30)))
        box, caption = draw_figure(figure, self.language)
        return Block("figure", self.setter.words(caption), body=self.setter.picture(box))

    def _meaning(self, symbol: Symbol) -> Text:
        """The index d says that it is a design value."""
        text = symbol.text
        if "d" not in symbol.name.split("_")[1:]:
            return text
        return Text(text.de.removesuffix(_DESIGN_VALUE.de), text.en.removesuffix(_DESIGN_VALUE.en))

    def _width(self, text: Text, size: float = 9) -> float:
        return _width_of(text, self.language, size) if text else 0

    def _fitted(self, block: Block, meaning: Text, value: Text, source: Text) -> Block:
        """Within half the page's width. A long meaning borrows from a short value, and the other way round."""
        left, right = self._width(meaning), self._width(value) + (self._width(source, 7.5) + 2 * MM if source else 0)
        block.height = max(1, math.ceil(1.01 * left / HALF_MEANING), math.ceil(1.01 * right / HALF_VALUE))
        if block.height > 1 and left + right + 3 * MM <= HALF:
            lead = left + 1.2 * MM if left > right else HALF - right - 1.8 * MM
            block.height, block.lead = 1, round(lead / MM, 1)
        return block

    def _named(self, kind: str, symbol: Symbol, source: Markup) -> Block:
        anchor, changed = self.setter.anchor_of(symbol), symbol.key in self.marks
        return Block(kind, self.setter.words(self._meaning(symbol)), source, anchor=anchor, changed=changed)

    def _row(self, symbol: Symbol, cited: Text, link: Markup = NOTHING) -> Block:
        block = self._named("row", symbol, link or self.setter.words(cited))
        number = printed(localised(rounded(symbol.on_page, exact=symbol.exact), self.language), symbol.unit.on_page)
        block.symbol, block.value = markup.symbol(symbol.name, self.language), markup.plain(number)
        value = Text.join((Text(f"${symbol.name}$", f"${symbol.name}$"), number), " = ")
        return self._fitted(block, self._meaning(symbol), value, cited)

    def _given(self, given: Given) -> Block:
        setter, origin = self.setter, given.origin
        if origin is None:
            return self._row(given.symbol, setter.cited(given.source))
        link = Markup('{} <a href="{}">Pos. {}</a>, {}').format(
            setter.say("aus", "from"),
            setter.link(markup.position_anchor(origin.position)),
            markup.plain(origin.position),
            markup.plain(origin.name) if set(origin.name) & set(".@") else markup.symbol(origin.name, self.language),
        )
        return self._row(given.symbol, Text.literal(f"aus Pos. {origin.position}, {origin.name[:5]}"), link)

    def _step(self, step: Step) -> Block:
        if step.expression is None or self.detail != "full":
            row = step.row if self.detail == "full" else NO_TEXT
            block = self._row(step.symbol, Text.join(filter(None, (self.setter.cited(step.source), row)), ": "))
            block.bare = self.detail != "full" and self.standard_symbols
            return block
        return self._worked("step", step, lambda room: equations.step_lines(step, self.language, room))

    def _verification(self, verification: Verification) -> Block:
        lines = partial(equations.verification_lines, verification, self.language)
        block = self._worked("verification", verification.step, lines)
        block.status, block.value = verification.status, self.setter.words(STATUSES[verification.status])
        return block

    def _worked(self, kind: str, step: Step, lines: Callable[[float], Box]) -> Block:
        """A formula stands beside its meaning, unless the whole width under it takes less room."""
        setter = self.setter
        block = self._named(kind, step.symbol, setter.source(step.source))
        room = FORMULA + (0 if block.source else SOURCE) - (VERDICT if kind == "verification" else GUTTER)
        room, whole = room * setter.fill, (WIDTH - 8 * MM) * setter.fill
        box = lines(room)
        if box.width > room or box.hang:
            wide = lines(whole)
            if box.width > room or wide.height + 4.2 * MM < box.height:
                box, room, block.wide = wide, whole, True
        lead = (1.08 if kind == "verification" else 1.01) * self._width(self._meaning(step.symbol)) + GUTTER
        if not block.wide and MEANING < lead < min(LONGEST_MEANING, MEANING + room - box.width):
            block.lead = round((lead - GUTTER) / MM, 1)
        block.body, block.remark = setter.picture(box, room), setter.words(_units_remark(step))
        block.hang = round(box.hang, 1)
        return block

    def limits(self, limits: Iterable[Limit]) -> list[Block]:
        """A row's `body` is what is required, and its `value` what is present. Each case has a heading."""
        blocks: list[Block] = []
        for case, members in groupby(once(limits), _place_of):
            if case or blocks:
                blocks.append(Block("heading", self.setter.words(case)))
            blocks += map(self._limit, members)
        for number, block in enumerate(one for one in blocks if one.kind == "row"):
            block.anchor = self.setter.anchor_at("limit", number)
        return blocks

    def _limit(self, limit: Limit) -> Block:
        setter, condition = self.setter, limit.condition
        block = Block("row", setter.words(limit.text), setter.source(limit.source), status=limit.status)
        block.remark, block.changed = setter.words(LIMIT_STATUSES[limit.status]), f"limit:{limit.id}" in self.marks
        if isinstance(condition, Comparison):
            block.body = setter.picture(equations.required(condition, self.language, LIMIT * setter.fill), LIMIT)
            block.value = setter.picture(equations.present(condition, self.language), 24 * MM)
        else:
            block.body, block.value = setter.words(condition.required), setter.words(condition.present)
        return block

    def requirements(self, requirements: Iterable[Requirement]) -> list[Block]:
        return [
            replace(self._requirement(one), anchor=self.setter.anchor_at("requirement", number))
            for number, one in enumerate(once(requirements))
        ]

    def _requirement(self, requirement: Requirement) -> Block:
        setter, line = self.setter, equations.requirement_line(requirement, self.language, LIMIT * self.setter.fill)
        text = setter.words(Text.join(filter(None, (_place_of(requirement), requirement.text)), ": "))
        changed = f"requirement:{requirement.name}" in self.marks
        return Block("row", text, setter.source(requirement.source), setter.picture(line, LIMIT), changed=changed)


@lru_cache(maxsize=4096)
def _width_of(text: Text, language: Language, size: float) -> float:
    return boxes.words(text, language, size).width


def _place_of(one: Limit | Requirement) -> Text:
    """Where it holds. One that concerns dimensions alone does so in every combination."""
    stated = one.condition if isinstance(one, Limit) else one.bound
    sides = (stated.left, stated.right) if isinstance(stated, Comparison) else (stated,)
    symbols = (leaf for side in sides if isinstance(side, Expr) for leaf in side.walk() if isinstance(leaf, Symbol))
    if any(leaf.dimension.exponents[0] or (leaf.dimension is NUMBER and not leaf.exact) for leaf in symbols):
        return one.case_text
    return Text(*(_COMBINATION.sub("", words).removeprefix(", ") for words in (one.case_text.de, one.case_text.en)))


def once(conditions: Iterable[Condition]) -> list[Condition]:
    """A detail that is worked in several combinations states the same limits in each. The first one stays."""
    first: dict[object, Condition] = {}
    for one in conditions:
        stated = one.condition if isinstance(one, Limit) else one.bound
        sides = (stated.left, stated.right) if isinstance(stated, Comparison) else (stated,)
        reading = tuple((plain(side), side.value) if isinstance(side, Expr) else side for side in sides)
        first.setdefault((one.id if isinstance(one, Limit) else (one.part, one.name), one.text, reading), one)
    return list(first.values())


def _without_echoes(blocks: list[Block]) -> Iterator[Block]:
    """A heading over a few values and the verification of the same name says nothing, if one has just closed."""
    for index, block in enumerate(blocks):
        if block.kind == "heading" and index and blocks[index - 1].kind == "verification" and not block.changed:
            closing = next((one for one in blocks[index + 1 :] if one.kind != "row"), block)
            if closing.kind == "verification" and closing.text == block.text:
                continue
        yield block


def _side_by_side(blocks: list[Block]) -> list[Block]:
    """Short notes stand to the right of the narrow table that they follow."""
    for index, block in enumerate(blocks):
        if not block.grid or block.changed or not FEW_ROWS <= len(block.grid.rows) <= MANY_ROWS:
            continue
        room, lines = (1 - sum(block.grid.widths) / 100) * WIDTH - 4 * MM, len(block.grid.rows) + 1
        for note in takewhile(lambda one: one.kind == "note" and not one.changed, blocks[index + 1 :]):
            lines -= math.ceil(len((note.text + note.source).striptags()) * LETTER / max(room, 1))
            if lines < 0 or room < NARROWEST_NOTE:
                break
            note.beside = True
            block.rows.append(note)
    return blocks


def _in_tables(blocks: Iterable[Block]) -> Iterator[Block]:
    for (is_row, bare), members in groupby(blocks, lambda block: (block.kind == "row", block.bare)):
        if is_row:
            yield Block("rows", rows=list(members), bare=bare)
        else:
            yield from members


def _units_remark(step: Step) -> Text | None:
    """The units in which an empirical formula takes its numbers, and gives its result."""
    units = {name: unit for name, unit in declared_units(step.expression).items() if unit} if step.expression else {}
    if not step.expression or not units:
        return None
    if is_empirical(step.expression) and step.symbol.dimension is not NUMBER:
        units[step.symbol.name] = step.symbol.unit.name
    listed = "; ".join(f"${name}$ in {unit}" for name, unit in units.items())
    return Text(f"mit {listed}", f"with {listed}")
