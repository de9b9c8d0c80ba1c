"""The sheet on which a check is worked. Each call calculates, checks the units, and records."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from itertools import pairwise

from calcdoc.core.dimensions import NUMBER
from calcdoc.core.expression import NOISE, Comparison, Expr, InUnit, Leaf, Operand, Symbol, as_expr, constant
from calcdoc.core.inserts import Insert
from calcdoc.core.operand_units import like_operands
from calcdoc.core.quantity import Quantity
from calcdoc.core.record import (
    Branch,
    Cell,
    Chosen,
    Column,
    Entry,
    Given,
    Heading,
    InWords,
    Limit,
    LimitStatus,
    Note,
    Prose,
    Record,
    Relief,
    Requirement,
    Statement,
    Step,
    Table,
    Verification,
)
from calcdoc.core.refusal import Refusal
from calcdoc.core.sketch import Figure
from calcdoc.core.sources import Source
from calcdoc.core.text import NO_TEXT, Text
from calcdoc.core.units import NO_UNIT, Unit, describe_dimension, preferred_unit, printed_as, unit_named


@dataclass(slots=True)
class _Scope:
    """The sheet itself, or a part or case within it."""

    parent: "_Scope | None" = None
    prefix: str = ""
    case: str = ""
    text: Text = NO_TEXT
    level: int = 0
    situation: Text = NO_TEXT
    has_heading: bool = False
    # Where a part's sketch belongs among the entries, until it has one.
    sketch_at: int | None = None
    utilisation: float = -1.0
    symbols: dict[str, Symbol] = field(default_factory=dict)
    published: dict[str, Symbol] = field(default_factory=dict)

    def outwards(self) -> Iterator["_Scope"]:
        scope: _Scope | None = self
        while scope:
            yield scope
            scope = scope.parent


class Sheet:
    """`accept` maps the ids of limits that may be broken to the author's reasons."""

    def __init__(self, *, accept: Mapping[str, Text] | None = None, draws: bool = True) -> None:
        self._accept = accept or {}
        self._draws = draws
        self._root = self._scope = _Scope()
        self._scopes = [self._root]
        self._inputs: list[Given | Statement] = []
        self._stated: dict[str, list[Statement]] = {}
        self._unused: dict[str, Statement | None] = {}
        self._entries: list[Entry] = []
        self._verifications: dict[str, Verification] = {}
        self._limits: list[Limit] = []
        self._requirements: list[Requirement] = []
        self._not_verified: dict[str, Text] = {}
        self._not_covered: list[Text] = []
        self._notices: list[tuple[_Scope, Text]] = []
        self._figures: list[Figure] = []
        self._materials: list[Text] = []
        self._chosen: Chosen | None = None
        self._group = NO_TEXT
        self._offer: object = None
        self._insert: Insert | None = None

    # Inputs

    def given(
        self, name: str, value: Quantity, *, text: Text, source: Source | None = None, inline: bool | None = None
    ) -> Symbol:
        """An input. It is listed at the top, or `inline`, which is the rule within a case or part."""
        inline = self._scope is not self._root if inline is None else inline
        home = self._scope if inline else self._root
        unit = printed_as(value.unit, value.typed) if value.typed else value.unit
        for scope in home.outwards():
            known = scope.symbols.get(name)
            if known and scope.prefix == home.prefix:
                if known.value == value.value and known.unit.name == unit.name and known.text == text:
                    return known
                break
        symbol = self._define(home, name, value.value, unit, text, exact=value.origin is None)
        (self._entries if inline else self._inputs).append(Given(symbol, source, value.origin, self._group))
        return symbol

    def state(self, text: Text, value: Text | str, *, source: Source | None = None) -> None:
        """An input in words."""
        statement = Statement(text, Text.of(value), source, self._group)
        namesakes = self._stated.setdefault(text.en, [])
        if statement not in namesakes:
            (self._inputs if self._scope is self._root else self._entries).append(statement)
            namesakes += [statement] if self._scope is self._root else []

    @contextmanager
    def group(self, title: Text) -> Iterator[None]:
        """List these inputs together, where their symbols do not tell whether they are system, section or load."""
        outer, self._group = self._group, title
        try:
            yield
        finally:
            self._group = outer

    def choose(self, wording: Text, brief: Text) -> None:
        """The section or the fasteners with which the position opens. `brief` stands in lists and on plans."""
        if not self._scope.prefix:
            self._chosen = self._chosen or Chosen(wording, brief)

    def state_unless_used(self, key: str, text: Text, value: Text) -> None:
        """An input that is listed in these words unless `used` is called with its key."""
        self._unused.setdefault(key, Statement(text, value))

    def used(self, key: str) -> None:
        self._unused[key] = None

    def material(self, description: Text) -> None:
        """Name a material or product for the list in the preliminary remarks."""
        self._materials.append(description)

    # Steps

    def step(
        self, name: str, formula: Operand, *, unit: str | Unit | None = None, text: Text, source: Source | None = None
    ) -> Symbol:
        """Calculate a value. A formula of bare numbers from `Symbol.in_` gives its result in `unit`."""
        expression = as_expr(formula)
        value, shown = _result(name, expression, unit)
        shown = like_operands(expression, shown) if unit is None else shown
        exact = isinstance(expression, Leaf) and getattr(expression, "exact", True)
        symbol = self._define(self._scope, name, value, shown, text, exact=exact)
        self._entries.append(Step(symbol, expression, source))
        return symbol

    def lookup(
        self,
        name: str,
        magnitude: float,
        unit: str = "",
        *,
        text: Text,
        source: Source | None,
        row: Text = NO_TEXT,
        exact: bool = True,
    ) -> Symbol:
        """A value from a table's `row`; or, not `exact`, from a procedure such as a solver, which `row` names."""
        shown = unit_named(unit)
        symbol = self._define(self._scope, name, float(magnitude) * shown.factor, shown, text, exact=exact)
        self._entries.append(Step(symbol, None, source, row))
        return symbol

    def interpolate(
        self,
        name: str,
        x: Symbol,
        points: Sequence[tuple[float, float]],
        *,
        unit: str = "",
        text: Text,
        source: Source | None = None,
    ) -> Symbol:
        """Interpolate linearly between rising `points`, which are in the units of `x` and of the result."""
        for (left, y_1), (right, y_2) in pairwise(points):
            x_1, x_2 = constant(left, x.unit.name), constant(right, x.unit.name)
            if (x >= x_1).holds and (x <= x_2).holds:
                rise = constant(y_2, unit) - constant(y_1, unit)
                formula = constant(y_1, unit) + rise * ((x - x_1) / (x_2 - x_1))
                return self.step(name, formula, unit=unit, text=text, source=source)
        fault = Text("{x} = {value} liegt außerhalb der Tabelle.", "{x} = {value} lies outside the table.")
        raise _in_step(name, fault.format(x=x.name, value=x))

    def branch(self, condition: Comparison, *, then: Text, otherwise: Text, source: Source | None = None) -> bool:
        """Print which way a condition falls and what follows from that, and return whether it holds."""
        _refuse_fault(then, condition)
        taken = (condition, then) if condition.holds else (condition.opposite(), otherwise)
        self._entries.append(Branch(*taken, source))
        return condition.holds

    # Verdicts

    def verify(self, id: str, ratio: Expr, *, text: Text, source: Source | None = None, strict: bool = False) -> Symbol:
        """Verify that a utilisation is at most 1, or below 1 if `strict`."""
        value, _ = _result(id, ratio, "")
        if value < 0:
            raise _in_step(id, Text("Die Ausnutzung ist negativ.", "The utilisation is negative."))
        scope = self._scope
        if situation := next((outer.situation for outer in scope.outwards() if outer.situation), None):
            text = Text.join((situation, text))
        symbol = self._define(scope, f"eta:{id}", value, NO_UNIT, text, exact=False)
        symbol.name = "eta"
        passed = value < 1 - NOISE if strict else value <= 1 + NOISE
        step = Step(symbol, ratio, source)
        verification = Verification(scope.prefix + id, step, passed, scope.case, scope.text, strict)
        self._entries.append(verification)
        governing = self._verifications.get(verification.id)
        if governing is None or value > governing.utilisation:
            self._verifications[verification.id] = verification
        for outer in scope.outwards():
            outer.utilisation = max(outer.utilisation, value)
        return symbol

    def limit(self, id: str, condition: Comparison, *, text: Text, source: Source | None) -> bool:
        """A limit of the method, with what is present on the left. Returns whether it is kept."""
        _refuse_fault(id, condition)
        return self._limit(id, condition, condition.holds, text, source)

    def limit_in_words(
        self, id: str, holds: bool, *, text: Text, required: Text, present: Text | str, source: Source | None
    ) -> bool:
        return self._limit(id, InWords(required, Text.of(present)), holds, text, source)

    def require(self, name: str, relation: str, bound: Expr, *, text: Text, source: Source | None) -> None:
        """A dimension for the drawings, such as `require("a_2", ">=", 5 * d, …)`."""
        _refuse_fault(name, bound)
        self._requirements.append(
            Requirement(name, relation, bound, text, source, self._scope.text, self._scope.prefix)
        )

    def not_verified(self, id: str, text: Text) -> None:
        """A verification of this type that was skipped; the text says which input it lacks."""
        self._not_verified[self._scope.prefix + id] = text

    def not_covered(self, text: Text) -> None:
        """What the engineer has to verify elsewhere."""
        self._not_covered.append(text)

    def notice(self, text: Text) -> None:
        """A warning or advice that stands at the top, with the result."""
        self._notices.append((self._scope, text))

    # Words and pictures

    def heading(self, text: Text) -> None:
        self._scope.has_heading = True
        self._entries.append(Heading(text, self._scope.level + 1))

    def note(self, text: Text, *, source: Source | None = None) -> None:
        self._entries.append(Note(text, source))

    def relief(self, id: str, text: Text, *, source: Source) -> None:
        self._entries.append(Relief(text, source, id))

    def prose(self, prose: Prose) -> None:
        self._entries.append(prose)

    def insert(self, insert: Insert) -> None:
        self._insert = insert

    def table(
        self,
        text: Text,
        columns: Iterable[Column | Text],
        rows: Iterable[Iterable[Cell]],
        *,
        governing: Iterable[int] = (),
        source: Source | None = None,
        combinations: bool = False,
    ) -> None:
        """A table, with the indices of the rows to mark as `governing`. Of `combinations`, only those are shown."""
        heads = tuple(column if isinstance(column, Column) else Column(column) for column in columns)
        self._entries.append(Table(text, heads, tuple(map(tuple, rows)), frozenset(governing), source, combinations))

    def sketch(self, draw: Callable[[], Figure]) -> None:
        """The drawing at the top of the position, or of its part, which gets only one. Not drawn for `check`."""
        if not self._draws:
            return
        if not self._scope.prefix:
            self._figures.append(draw())
            return
        *_, part = (scope for scope in self._scope.outwards() if scope.prefix == self._scope.prefix)
        if part.sketch_at is not None:
            self._entries.insert(part.sketch_at, draw())
            part.sketch_at = None

    def figure(self, draw: Callable[[], Figure]) -> None:
        """A drawing or plot among the steps."""
        if self._draws:
            self._entries.append(draw())

    def figures(self, draw: Callable[[], Iterable[Figure]]) -> None:
        if self._draws:
            self._entries += draw()

    # Structure

    @contextmanager
    def case(self, id: str, text: Text) -> Iterator[None]:
        """One of several edges, planes or combinations, under its own heading.

        Its values are named `name@id`. The plain name goes to the case with the highest utilisation.
        """
        outer = self._scope
        case = f"{outer.case}/{id}" if outer.case else id
        with self._entered(outer.prefix, case, text):
            yield

    @contextmanager
    def part(self, id: str, text: Text, *, new_page: bool = False) -> Iterator[None]:
        """A detail with names of its own, such as a beam's hole: its values and ids start with `id.`."""
        with self._entered(f"{self._scope.prefix}{id}.", self._scope.case, text, new_page):
            yield

    @contextmanager
    def situation(self, id: str, text: Text) -> Iterator[None]:
        """The same member once more, as in fire: its values and ids start with `id_`, and its checks with `text`."""
        with self._entered(f"{self._scope.prefix}{id}_", self._scope.case, text):
            self._scope.situation = text
            yield

    @contextmanager
    def unprinted(self) -> Iterator[None]:
        """Work that counts in full and stands in the results, but whose lines a table on the sheet replaces."""
        start = len(self._entries)
        yield
        for entry in self._entries[start:]:
            if isinstance(entry, Verification) and self._verifications[entry.id] is entry:
                self._verifications[entry.id] = replace(entry, printed=False)
        self._entries[start:] = [entry for entry in self._entries[start:] if isinstance(entry, Relief)]

    def publish(self, symbol: Symbol, name: str | None = None) -> None:
        """Let this symbol hold a plain name in the results, where the highest utilisation would not choose it."""
        self._scope.published[self._scope.prefix + (name or symbol.name)] = symbol

    def offer(self, offer: object) -> None:
        """Plain, frozen data that other positions may ask for."""
        self._offer = offer

    def trial(self) -> "Sheet":
        """A sheet for a calculation that is not printed, under the same accepted limits."""
        prefix = self._scope.prefix
        accept = {id.removeprefix(prefix): reason for id, reason in self._accept.items() if id.startswith(prefix)}
        return Sheet(accept=accept, draws=False)

    def record(self) -> Record:
        values: dict[str, Symbol] = {}
        published: dict[str, Symbol] = {}
        for scope in sorted(self._scopes, key=_precedence) if self._scopes[1:] else self._scopes:
            published = scope.published | published
            for name, symbol in scope.symbols.items():
                if ":" not in name:
                    values.setdefault(scope.prefix + name, symbol)
                    if scope.case:
                        values[symbol.key] = symbol
        return Record(
            inputs=(*self._inputs, *filter(None, self._unused.values())),
            entries=tuple(self._entries),
            values=values | published,
            verifications=tuple(self._verifications.values()),
            limits=tuple(self._limits),
            requirements=tuple(self._requirements),
            not_verified=tuple(self._not_verified.items()),
            not_covered=tuple(dict.fromkeys(self._not_covered)),
            notices=tuple(dict.fromkeys(_said_once(self._notices))),
            figures=tuple(self._figures),
            materials=tuple(dict.fromkeys(self._materials)),
            chosen=self._chosen,
            offer=self._offer,
            insert=self._insert,
        )

    @contextmanager
    def _entered(self, prefix: str, case: str, text: Text, new_page: bool = False) -> Iterator[None]:
        outer = self._scope
        if any(scope.prefix == prefix and scope.case == case for scope in self._scopes):
            raise _defined_twice(prefix + case)
        # A case belongs to the section in which it stands.
        level = outer.level + 1 + (prefix == outer.prefix and outer.has_heading)
        heading = Heading(text, level, new_page)
        self._entries.append(heading)
        start = len(self._entries) - 1
        title = Text.join((outer.text, text)) if outer.text else text
        self._scope = _Scope(outer, prefix, case, title, level, sketch_at=len(self._entries))
        self._scopes.append(self._scope)
        try:
            yield
        finally:
            self._scope = outer
            if prefix == outer.prefix:
                # A part's sketch may have been put in before it since.
                start += self._entries[start] is not heading
                self._entries[start] = Heading(text, level, new_page, case, len(self._entries) - start - 1)

    def _define(self, scope: _Scope, name: str, value: float, unit: Unit, text: Text, *, exact: bool) -> Symbol:
        if name in scope.symbols:
            raise _defined_twice(name.removeprefix("eta:"))
        key = f"{scope.prefix}{name}@{scope.case}" if scope.case else scope.prefix + name
        symbol = scope.symbols[name] = Symbol(name, value, unit, text, key=key, exact=exact)
        if symbol.fault:
            raise _in_step(name, symbol.fault)
        return symbol

    def _limit(self, id: str, condition: Comparison | InWords, holds: bool, text: Text, source: Source | None) -> bool:
        id = self._scope.prefix + id
        reason = NO_TEXT if holds else self._accept.get(id, NO_TEXT)
        status: LimitStatus = "pass" if holds else "accepted" if reason else "fail"
        self._limits.append(Limit(id, text, condition, status, source, self._scope.text, reason))
        return holds


def _said_once(notices: Iterable[tuple[_Scope, Text]]) -> Iterator[Text]:
    """A part does not repeat the sheet's own notice, and what several of its cases say stands under its title alone."""
    places: dict[tuple[str, Text], list[_Scope]] = {}
    for scope, text in notices:
        places.setdefault((scope.prefix, text), []).append(scope)
    for (prefix, text), (first, *others) in places.items():
        if not prefix:
            yield text
        elif ("", text) not in places:
            part = [scope for scope in first.outwards() if scope.prefix == prefix][-1]
            yield Text.join(((first if all(other is first for other in others) else part).text, text), ": ")


def _precedence(scope: _Scope) -> tuple[bool, list[float]]:
    """What is outside all cases comes first; then the cases by utilisation, each before those within it."""
    return bool(scope.case), [-outer.utilisation for outer in scope.outwards()][::-1]


def _result(name: str, expression: Expr, unit: str | Unit | None) -> tuple[float, Unit]:
    if expression.fault:
        raise _in_step(name, expression.fault)
    shown = unit_named(unit) if isinstance(unit, str) else unit or preferred_unit(expression.dimension)
    if shown and shown.dimension is expression.dimension:
        return expression.value, shown
    if shown and is_empirical(expression):
        return expression.value * shown.factor, shown
    fault = Text(
        "Die Formel ergibt {found}{wanted}. Eine empirische Formel braucht `units` und `unit`.",
        "The formula gives {found}{wanted}. An empirical formula needs `units` and `unit`.",
    )
    wanted = Text(", nicht {unit}", ", not {unit}").format(unit=shown.name or "1") if shown else NO_TEXT
    raise _in_step(name, fault.format(found=describe_dimension(expression.dimension), wanted=wanted))


def is_empirical(expression: Expr) -> bool:
    """Whether a formula gives a bare number from operands in declared units."""
    return expression.dimension is NUMBER and any(isinstance(node, InUnit) for node in expression.walk())


def _refuse_fault(name: Text | str, calculated: Expr | Comparison) -> None:
    if calculated.fault:
        raise _in_step(name, calculated.fault)


def _in_step(name: Text | str, fault: Text) -> Refusal:
    return Refusal(Text("Schritt {name}: {fault}", "Step {name}: {fault}").format(name=name, fault=fault))


def _defined_twice(name: str) -> Refusal:
    text = Text(
        "„{name}“ ist schon vergeben. Wählen Sie einen anderen Namen.", "“{name}” is taken. Choose another name."
    )
    return Refusal(text.format(name=name))
