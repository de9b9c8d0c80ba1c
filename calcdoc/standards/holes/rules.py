"""What a set of rules for holes has to supply."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from typing import Literal

from calcdoc.core.expression import Expr, Symbol
from calcdoc.core.sources import Source
from calcdoc.core.structs import struct
from calcdoc.core.text import Text
from calcdoc.standards.en1995_1_1.design_values import Timber
from calcdoc.standards.holes.limits import Limits
from calcdoc.standards.holes.opening import Face, Opening

Reinforced = Literal["inside", "outside"] | None

FROM_SHEAR = Text("Querzugkraft aus Querkraft", "Splitting force from shear")
FROM_MOMENT = Text("Querzugkraft aus Moment", "Splitting force from the moment")
SPLITTING_FORCE = Text("Querzugkraft", "Splitting force")
TENSION_PERP = Text("Querzug am Durchbruch", "Tension across the grain at the hole")
PEAK_FACTOR = Text("Beiwert der Schubspannungsspitze", "Factor for the shear peak")
PEAK_STRESS = Text("Schubspannungsspitze", "Peak shear stress")
SHEAR_PEAK = Text("Schubspitze am Durchbruchrand", "Shear peak at the hole's edge")


@struct
class Quadrant:
    """The crack line towards `face` at one level of holes, while the moment stretches the face `tension`."""

    face: Face
    tension: Face
    level: int = 0


@struct
class Splitting:
    from_shear: Symbol
    from_moment: Symbol
    force: Symbol

    @property
    def moment_dominates(self) -> bool:
        """The hole may then crack at the corners that shear alone would close."""
        return (self.from_moment > self.from_shear).holds


class Rules(ABC):
    """Forces are passed as magnitudes."""

    # Whether splitting is verified with the forces at the hole's edges, or else at its centre.
    at_edges = True

    def __init__(self, timber: Timber, hole: Opening, reinforced: Reinforced) -> None:
        self.timber, self.sheet, self.annex = timber, timber.sheet, timber.design.annex
        self.hole, self.reinforced = hole, reinforced

    @property
    def quadrants_differ(self) -> bool:
        """If not, one splitting force holds for both crack lines and both signs of the moment."""
        return False

    @property
    def grows_with_forces(self) -> bool:
        """Whether of two sections the one with the larger V and M is sure to govern."""
        return True

    @property
    def covers_shape(self) -> bool:
        return True

    def limits(self, source: Source) -> Limits:
        return Limits(self.sheet, self.hole, source)

    def small_size(self) -> tuple[Expr, Source] | None:
        """The size below which a hole only weakens the section."""
        return None

    @abstractmethod
    def check_limits(self, tension: Collection[Face]) -> None:
        """`tension` holds the faces that the moment stretches somewhere along the hole."""

    @abstractmethod
    def prepare(self) -> None:
        """Print what every section and quadrant has in common."""

    @abstractmethod
    def splitting(self, V: Expr, M: Expr, quadrant: Quadrant | None) -> Splitting:
        """The force across a crack line. Without reinforcement, verify the timber for it."""

    @abstractmethod
    def verify_shear_peak(self, V: Expr, b_ef: Symbol) -> Symbol: ...

    def chord_moment(self, name: str, V: Expr, chord: Symbol, h_net: Symbol) -> Symbol:
        """Frame action at a rectangular hole: the chords share the shear force by their depths."""
        text = Text("Gurtmoment aus Rahmenwirkung", "Chord moment from frame action")
        return self.sheet.step(name, V * (chord / h_net) * (self.hole.length / 2), text=text, source=self.frame_source)

    @property
    def frame_source(self) -> Source | None:
        return None

    def peak_depth(self, source: Source) -> Symbol:
        """The depth of the hole in the formulas for the shear peak."""
        hole, text = self.hole, Text("Rechnerische Durchbruchhöhe", "Effective depth of the round hole")
        if not hole.round:
            return hole.depth
        depth = 0.7 * hole.depth
        stacked = hole.group.n * depth if hole.group and hole.group.vertical else depth
        return self.sheet.step("h_h_ef", stacked, text=text, source=source)
