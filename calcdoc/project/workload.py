"""How much the tables of a project may come to."""

from calcdoc.core.text import Text
from calcdoc.project.drafts import Draft
from calcdoc.project.header import MOST_POSITIONS

MOST_CALCULATIONS = 100_000


class Workload:
    """Tables multiply what a project file holds, so their sum has limits too."""

    def __init__(self) -> None:
        self.rows = self.calculations = 0

    def add(self, drafts: list[Draft]) -> Text | None:
        """Why the project is too large with these, if it is."""
        self.rows += sum(bool(draft.row_of) for draft in drafts)
        self.calculations += sum(len(draft.forces.rows) if draft.forces else 1 for draft in drafts if not draft.table)
        text = Text(
            "Die Tabellen des Projekts ergeben zusammen mehr als {most} {what}. Teilen Sie es auf.",
            "Together, the project's tables come to more than {most} {what}. Split it.",
        )
        if self.rows > MOST_POSITIONS:
            return text.format(most=MOST_POSITIONS, what=Text("Positionen", "positions"))
        if self.calculations > MOST_CALCULATIONS:
            return text.format(most=MOST_CALCULATIONS, what=Text("Berechnungen", "calculations"))
        return None
