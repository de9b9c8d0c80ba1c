"""The keys that all loads share, and those of a position with loads."""

from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING, Annotated, ClassVar, Literal

from pydantic import create_model

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.quantity import Quantity
from calcdoc.core.refusal import Refusal
from calcdoc.core.sheet import Sheet
from calcdoc.core.text import Text
from calcdoc.design.loads.handover import SupportReaction
from calcdoc.design.loads.site import Site, SiteKey
from calcdoc.design.passing.force import PartialForce, PassedForce
from calcdoc.design.passing.reaction import Nature
from calcdoc.design.timber_inputs import CodePosition, LoadDuration
from calcdoc.inputs.fields import Choice, Factor, Length, Line, Switch, Words
from calcdoc.inputs.models import Inputs, key
from calcdoc.standards.en1990.actions import CATEGORIES, CategoryName

MOST_LOADS = 100

CategoryKey = Annotated[
    CategoryName,
    Choice(
        {
            "ständig": "permanent",
            "Schnee": "snow",
            "Schnee_über_1000m": "snow_above_1000m",
            "außergewöhnlich": "accidental",
            "Schnee_außergewöhnlich": "snow_accidental",
            **{f"Nutzlast_{letter}": f"imposed_{letter}" for letter in "ABCDEH"},
        }
    ),
]


if TYPE_CHECKING:
    _WithFrom = Inputs
else:
    # `from` is a keyword, so no class body can declare it.
    _FROM = key("Position, deren Lasten übernommen werden", "Position whose loads are taken", None)
    _WithFrom = create_model("_WithFrom", __base__=Inputs, **{"from": (SiteKey | None, _FROM)})


class Load(_WithFrom):
    """A load of one `action`, all actions of another position's `reaction`, or all its area loads `from` it."""

    takes_site_loads: ClassVar[bool] = False
    takes_line_reactions: ClassVar[bool] = False
    takes_overturning: ClassVar[bool] = False

    action: CategoryKey | None = key("Einwirkung", "Action", None)
    reaction: SupportReaction | None = key("Auflager einer anderen Position", "Support of another position", None)
    factor: Factor | None = key("Faktor auf die Auflagerkraft", "Factor on the reaction", None)
    over: Length | None = key(
        "Länge, auf die eine Linienlast entfällt", "Length of a line reaction that is taken", None
    )
    zone: Annotated[str, Line(10)] | None = key("Windbereich", "Wind zone", None)
    case: Annotated[str, Line(30)] | None = key(
        "Lastfall; die Fälle einer Einwirkung schließen sich aus", "Case; those of one action exclude each other", None
    )
    load_duration: LoadDuration | None = key("Lasteinwirkungsdauer", "Load-duration class", None)
    pattern: Switch | None = key("Feldweise ungünstig ansetzen", "Apply only where unfavourable", None)
    text: Words | None = key("Bezeichnung", "Description", None)

    def faults(self) -> Iterator[Refusal]:
        if not self.site:
            yield from self.refuse_given(Text("Das gilt nur mit `from`.", "This applies only with `from`."), "zone")
        yield from self._faults_per_metre()
        if self.site and not self.takes_site_loads:
            text = Text(
                "Diese Positionsart übernimmt keine Flächenlasten. Nennen Sie `action` und einen Wert.",
                "This type takes no area loads. Give an `action` and a value.",
            )
            yield Refusal(text, "from")
        elif self.site:
            text = Text("Das bringt die Position unter `from` mit.", "The position under `from` brings this with it.")
            yield from self.refuse_given(text, "action", "reaction", "case", "load_duration")
        elif bool(self.action) == bool(self.reaction):
            text = Text("Eine Last hat entweder `action` oder `reaction`.", "A load has either `action` or `reaction`.")
            yield Refusal(text, "action")
        elif self.reaction:
            text = Text("Das bringt die Auflagerkraft selbst mit.", "The reaction brings this with it.")
            yield from self.refuse_given(text, "case", "load_duration", "pattern")
        else:
            yield from self.refuse_given(Text("Das gilt nur für `reaction`.", "Only a `reaction` has this."), "factor")
        if self.action == "permanent":
            text = Text("Eine ständige Last wirkt immer und überall.", "A permanent load acts always and everywhere.")
            yield from self.refuse_given(text, "case", "load_duration", "pattern")
        if self.action == "accidental" and not self.load_duration:
            yield self.missing("load_duration")

    def _faults_per_metre(self) -> Iterator[Refusal]:
        if not (self.reaction and self.reaction.per_metre):
            text = Text("Das gilt nur für eine `reaction` je Meter.", "This applies only to a `reaction` per metre.")
            yield from self.refuse_given(text, "over")
        elif not self.over and not self.takes_line_reactions:
            yield self.missing("over")

    @property
    def site(self) -> Site | None:
        found: Site | None = getattr(self, "from")
        return found

    @property
    def per_metre(self) -> bool:
        """Whether what `received` gives is a line load."""
        return bool(self.reaction and self.reaction.per_metre and not self.over)

    @property
    def takes_horizontal_reactions(self) -> bool:
        return False

    @property
    def follows_uneven_loads(self) -> bool:
        """Whether its position asks a wall where its loads stand."""
        return False

    def refuse_given(self, text: Text, *names: str) -> Iterator[Refusal]:
        return (Refusal(text, name) for name in names if getattr(self, name) is not None)

    @property
    def nature(self) -> Nature:
        assert self.action
        patterned = self.action.startswith("imposed") if self.pattern is None else self.pattern
        return Nature(self.action, self.case or "", self.load_duration, patterned)

    def put(self, sheet: Sheet, name: str, value: Quantity, nature: Nature) -> Symbol:
        """List one of its numbers among the inputs, under the load's description."""
        text = Text.join((self.text, nature.wording), ": ") if self.text else nature.wording
        if not self.reaction and (doubt := _misplaced(value, nature)):
            sheet.notice(doubt.format(name=Text(f"${name}$", f"${name}$"), action=nature.wording))
        return sheet.given(name, value, text=Text(*(words[0].upper() + words[1:] for words in (text.de, text.en))))

    def received(self, sheet: Sheet, number: int, *, horizontal: bool = False) -> Iterator[tuple[str, Nature, Expr]]:
        """The shares of its reaction, each with the index of its symbols."""
        reaction = self.reaction
        assert reaction
        if reaction.horizontal and getattr(self, "horizontal", None) is False:
            text = Text(
                "Die Horizontalkraft von {support} ist hier nicht angesetzt. Ein anderes Bauteil muss sie aufnehmen.",
                "The horizontal force of {support} is not applied here. Another member must take it.",
            )
            sheet.notice(text.format(support=reaction.reference))
        elif reaction.horizontal and not self.takes_horizontal_reactions:
            text = Text(
                "{support} gibt auch eine Horizontalkraft ab, je Einwirkung bis {force}. Sie fehlt hier.",
                "{support} also gives a horizontal force, of up to {force} for one action. It is not applied here.",
            )
            greatest = max((force for _, force in reaction.horizontal), key=lambda force: abs(force.value))
            sheet.notice(text.format(support=reaction.reference, force=greatest))
        if reaction.overturning and not self.takes_overturning:
            text = Text(
                "{support} gibt auch Schub und ein Kippmoment in der Wandebene ab. Beides fehlt hier.",
                "{support} also gives shear and an overturning moment in the wall's plane. Neither is applied here.",
            )
            sheet.notice(text.format(support=reaction.reference))
        if reaction.support.cantilever and not self.takes_overturning:
            text = Text(
                "{support} ist der Fuß einer Kragstütze. Ihre Horizontalkraft und ihr Einspannmoment fehlen hier.",
                "{support} is the foot of a cantilever. Its horizontal force and fixing moment are not applied here.",
            )
            sheet.notice(text.format(support=reaction.reference))
        if reaction.support.uneven and not self.follows_uneven_loads:
            text = Text(
                "{support} trägt Einzel- oder Teillasten. Hier sind sie gleichmäßig auf die Wandlänge verteilt.",
                "{support} carries point loads or partial loads. Here they are spread evenly over the wall's length.",
            )
            sheet.notice(text.format(support=reaction.reference))
        for count, (nature, quantity) in enumerate(reaction.horizontal if horizontal else reaction.shares, 1):
            index = f"{number}_{count}"
            force: Expr = self.put(sheet, f"{'H' if horizontal else 'R'}_{index}", quantity, nature)
            if self.over:
                force = force * self.give(sheet, "over", f"l_R_{number}")
            yield index, nature, self.give(sheet, "factor", f"n_{number}") * force if self.factor else force


def _misplaced(value: Quantity, nature: Nature) -> Text | None:
    """Why a value of another position is no characteristic load of this action."""
    if isinstance(value, PassedForce) and nature.category != "accidental":
        return Text(
            "{name} ist ein Bemessungswert und steht hier als charakteristische Last ({action}). "
            "Die Einwirkungen dahinter und ihre Dauer gehen verloren.",
            "{name} is a design value, and stands here as a characteristic load ({action}). "
            "The actions behind it and their durations are lost.",
        )
    if isinstance(value, PartialForce) and value.category not in (None, nature.category):
        return Text(
            "{name} gehört in seiner Position zu einer anderen Einwirkung als hier ({action}).",
            "{name} belongs to another action in its own position than here ({action}).",
        )
    return None


def _warn_of_ordinary_snow_alone(sheet: Sheet, natures: Sequence[tuple[str, Nature]]) -> None:
    """Exceptional snow replaces all ordinary snow, also that of a source which brings none of its own."""
    ordinary, exceptional = (
        {origin for origin, nature in natures if nature.category == name} for name in ("snow", "snow_accidental")
    )
    # Typed exceptional snow may stand for any source.
    if exceptional and "" not in exceptional and (alone := sorted(ordinary - exceptional)):
        text = Text(
            "Der Schnee aus {sources} fehlt in der außergewöhnlichen Kombination. Ergänzen Sie ihn als "
            "`snow_accidental`.",
            "The snow from {sources} is missing from the accidental combination. Add it as `snow_accidental`.",
        )
        typed = Text("den eigenen Lasten", "the typed loads")
        sheet.notice(text.format(sources=Text.join(origin or typed for origin in alone)))


class LoadedPosition(CodePosition):
    combination_rule: Annotated[Literal["EN-1990", "DIN-1052"], Choice()] = key(
        "Kombinationsregel", "Combination rule", "EN-1990"
    )
    exclusive: list[list[CategoryKey]] = key(
        "Einwirkungen, die sich ausschließen", "Actions that exclude each other", []
    )

    def warn_of_unlike_cases(
        self, sheet: Sheet, loads: Sequence[Load], from_sites: Iterable[tuple[str, Nature]] = ()
    ) -> None:
        """Cases are matched by name, so two names for the same wind would never act together."""
        natures = [("", load.nature) for load in loads if load.action]
        for reaction in (load.reaction for load in loads if load.reaction):
            natures += [(reaction.reference, nature) for nature, _ in reaction.shares]
        cases: dict[CategoryName, dict[str, set[str]]] = {}
        natures += from_sites
        _warn_of_ordinary_snow_alone(sheet, natures)
        for origin, nature in natures:
            if nature.case:
                cases.setdefault(nature.category, {}).setdefault(origin, set()).add(nature.case)
        for category, by_origin in cases.items():
            if len(set(map(frozenset, by_origin.values()))) > 1:
                text = Text(
                    "{action}: Die Lastfälle der beteiligten Positionen heißen verschieden ({cases}). "
                    "Nur gleichnamige wirken zusammen.",
                    "{action}: the positions involved name their cases differently ({cases}). "
                    "Only cases of the same name act together.",
                )
                names = sorted(set().union(*by_origin.values()))
                sheet.notice(text.format(action=CATEGORIES[category].text, cases=", ".join(names)))

    def load_faults(self, loads: Sequence[Load]) -> Iterator[Refusal]:
        categories = {load.action for load in loads}
        categories.update(nature.category for load in loads if load.reaction for nature, _ in load.reaction.shares)
        categories.update(name for load in loads if load.site for name in load.site.loads.categories)
        if {"snow", "snow_above_1000m"} <= categories:
            text = Text(
                "Ein Bauwerk liegt bis 1000 m oder darüber: Verwenden Sie nur eine der beiden Schneelasten.",
                "A site lies up to 1000 m or above: use only one of the two kinds of snow.",
            )
            yield Refusal(text, "loads")
        for index, group in enumerate(self.exclusive):
            if "permanent" in group or len(set(group)) < 2:
                text = Text(
                    "Nennen Sie mindestens zwei Einwirkungen, die nicht ständig sind.",
                    "Name at least two actions that are not permanent.",
                )
                yield Refusal(text, "exclusive", index)
