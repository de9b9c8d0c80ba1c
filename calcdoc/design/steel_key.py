"""The key that names a steel section."""

from typing import Annotated, Any

from calcdoc.inputs.fields import Kind, scalar
from calcdoc.inputs.reading import Reading
from calcdoc.standards.en1993.profiles import Profile, profile_named


class _Profile(Kind):
    def read(self, raw: Any, reading: Reading, annotated: Any) -> Profile:
        return raw if isinstance(raw, Profile) else profile_named(scalar(raw))

    def schema(self, annotated: Any) -> dict[str, Any]:
        return {"type": "string", "x-choices": ["IPE 200", "HEA 160", "HEB 200", "…"]}


ProfileKey = Annotated[Profile, _Profile()]
