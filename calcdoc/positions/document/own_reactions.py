"""Characteristic reactions that the author works out, and that other positions take with `reaction`."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.sources import Source
from calcdoc.core.text import Text
from calcdoc.core.units import unit_named
from calcdoc.design.loads.opposed import uncancelled
from calcdoc.design.passing.reaction import Nature, Reaction
from calcdoc.design.passing.support import Support
from calcdoc.positions.document.step_inputs import CustomStep
from calcdoc.standards.en1990.actions import CATEGORIES

_KIND_OF_FORCE = Text(
    "Eine Auflagerkraft ist eine Kraft, oder zusammen mit `length` eine Kraft je Länge.",
    "A reaction is a force, or together with `length` a force per length.",
)


class _Share(NamedTuple):
    reaction: Reaction
    nature: Nature
    number: int

    def opposes(self, other: "_Share") -> bool:
        one, two = self.reaction, other.reaction
        return (one.support, one.horizontal) == (two.support, two.horizontal) and one.value * two.value < 0


class OwnReactions:
    def __init__(self, sheet: Sheet) -> None:
        self._sheet = sheet
        self._supports: dict[str, Support] = {}
        self._counts: Counter[tuple[str, str]] = Counter()
        self._shares: list[_Share] = []

    def add(self, step: CustomStep, formulas: Mapping[str, Expr], source: Source | None) -> None:
        """A second share of the same action is numbered: `R_A_W_k`, `R_A_W2_k`."""
        assert step.reaction and step.action
        support, letter = self._support(step.reaction, formulas.get("length")), CATEGORIES[step.action].letter
        nature = Nature(step.action, step.case or "", step.load_duration, step.action.startswith("imposed"))
        self._counts[support.name, letter] += 1
        count = self._counts[support.name, letter]
        text = step.text or Text("Auflager {name}, {action}", "Support {name}, {action}").format(
            name=support.name, action=nature.wording
        )
        for key, force in (("value", "R"), ("horizontal", "H")):
            if (formula := formulas.get(key)) is None:
                continue
            if not formula.fault and formula.dimension is not unit_named(support.unit).dimension:
                raise Refusal(_KIND_OF_FORCE, key)
            name = f"{force}_{support.name}_{letter}{count if count > 1 else ''}_k"
            if not (isinstance(formula, Symbol) and formula.name == name):
                formula = self._sheet.step(name, formula, unit=support.unit, text=text, source=source)
            self._shares.append(_Share(Reaction(name, formula.value, support, nature), nature, self._counts.total()))

    def publish(self) -> None:
        """A receiver takes one support's shares to act together, so those that would cancel are set free here."""
        natures = uncancelled(self._sheet, self._shares, _Share.opposes)
        for (one, _, _), nature in zip(self._shares, natures, strict=True):
            self._sheet.publish(Reaction(one.name, one.value, one.support, nature))

    def _support(self, name: str, length: Expr | None) -> Support:
        metre = unit_named("m")
        if length and (length.fault or length.dimension is not metre.dimension or length.value <= 0):
            raise Refusal(length.fault or Text("Das muss eine Länge sein.", "This must be a length."), "length")
        support = Support(name, length=Quantity(length.value, metre) if length else None)
        if self._supports.setdefault(name, support) != support:
            text = Text(
                "Alle Kräfte eines Auflagers brauchen dieselbe `length`, oder keine.",
                "All forces of one support need the same `length`, or none.",
            )
            raise Refusal(text, "length")
        return support
