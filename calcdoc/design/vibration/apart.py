"""The part of a sheet that verifies vibration."""

from dataclasses import replace

from calcdoc.core.record import Heading, Record
from calcdoc.core.text import Text

VIBRATION = Text("Schwingungen", "Vibration")


def without_vibration(record: Record) -> Record:
    """All that a member's forces rest on."""
    entries = []
    within = False
    for entry in record.entries:
        if isinstance(entry, Heading):
            within = entry.text == VIBRATION
        if not within:
            entries.append(entry)
    return replace(
        record,
        inputs=tuple(one for one in record.inputs if one.group != VIBRATION),
        entries=tuple(entries),
        limits=tuple(limit for limit in record.limits if not limit.id.startswith("vibration")),
    )
