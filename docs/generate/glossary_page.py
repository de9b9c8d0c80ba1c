"""Writes the German glossary, from the input models' meanings and the spellings of their choices."""

import unicodedata
from collections import Counter, defaultdict
from pathlib import Path
from typing import get_args

from pydantic import BaseModel

from calcdoc.inputs.fields import Choice
from calcdoc.positions.document.office_type import Definition
from calcdoc.positions.registry import position_type, type_names
from calcdoc.project.header import Header
from calcdoc.project.schema import project_schema
from calcdoc.project.table_keys import TableKeys

PAGE = Path(__file__).parent.parent / "glossary-de.md"
HEAD = """\
# Glossar

Die Schlüssel der [Projektdatei](project-file.md) sind englisch oder Formelzeichen. Hier finden Sie zum deutschen
Begriff die [Positionsart](#positionsarten), den [Schlüssel](#schlüssel) und die als Wert erlaubten
[deutschen Wörter](#deutsche-werte). Welche Schlüssel eine Art hat, zeigt `calcdoc types beam --lang de`.
`make docs` erzeugt diese Seite.
"""
VALUES = """\
Links steht, was Sie schreiben dürfen, rechts der englische Wert, für den es steht: `action: ständig` ist dasselbe wie
`action: permanent`. Groß- und Kleinschreibung, Leerzeichen und Bindestriche spielen keine Rolle. Ein deutsches Wort
gilt dort, wo auch sein englischer Wert gilt; in Klammern steht die Positionsart, falls es auf sie ankommt.
"""
# Words that no `Choice` of a key holds.
FURTHER = """\
| jeder Schalter, und `spacing: true` | `ja`, `wahr` → `true`; `nein`, `falsch` → `false` |
| jeder Verweis | `aus T1.R_A_d` → `from T1.R_A_d` |
| `lateral_restraint`, `lateral_restraint_bottom` | `durchgehend` → `continuous`; `Auflager` → `supports` |
| `layers` von Massivholz | `längs`, `laengs` → `along`; `quer` → `across` |
| `material` | Handelsnamen mit der Klasse: `KVH C24`, `BSH GL 24 h` |
| eine Formel | `wenn` → `if` |
| eine Zelle einer Tabelle | `keine`, `ohne` → `none` |
"""
ENGLISH = {"yes", "no", "german", "english", "long-term", "medium-term", "short-term", "transient", "cross"}
# Other types have these keys too, with values of another kind.
AMBIGUOUS = {"material", "type"}


def _alphabetical(words: str) -> tuple[str, str]:
    plain = unicodedata.normalize("NFD", words.casefold())
    return "".join(sign for sign in plain if not unicodedata.combining(sign)), words


def _code(words) -> str:
    return ", ".join(f"`{word}`" for word in words)


def _table(heads: tuple[str, str], rows) -> str:
    lines = [heads, ("---", "---"), *rows]
    return "".join("| " + " | ".join(cell.replace("|", r"\|") for cell in line) + " |\n" for line in lines)


def _meanings(node):
    """Each key of a schema with its German meaning, as often as it occurs."""
    if isinstance(node, dict):
        for name, key in node.get("properties", {}).items():
            if isinstance(key, dict) and "x-de" in key:
                yield name, key["x-de"]
    for inner in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _meanings(inner)


def _keys():
    """A key stands once, under its most frequent meaning."""
    meanings = defaultdict(Counter)
    for name, meaning in _meanings(project_schema()):
        meanings[name][meaning.replace("$", "")] += 1
    keys = defaultdict(list)
    for name, counts in meanings.items():
        keys[" · ".join(meaning for meaning, _ in counts.most_common())].append(name)
    return [(terms, _code(keys[terms])) for terms in sorted(keys, key=_alphabetical)]


def choices_in(annotation, name=""):
    if isinstance(annotation, Choice):
        yield name, annotation
    elif isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for key, field in annotation.model_fields.items():
            for part in (field.annotation, *field.metadata):
                yield from choices_in(part, field.alias or key)
    for inner in get_args(annotation):
        yield from choices_in(inner, name)


def _spellings(choice: Choice) -> str:
    words = defaultdict(list)
    for word, value in choice.also.items():
        if word not in ENGLISH and word.casefold() != str(value).casefold():
            words[value].append(word)
    return "" if "true" in words else "; ".join(f"{_code(same)} → `{value}`" for value, same in words.items())


def _is_extended(spellings: str, others) -> bool:
    return any(other.startswith(f"{spellings}; ") for other in others)


def _values():
    """Where the types differ in a key's words, they are named."""
    models = {name: position_type(name).model for name in type_names()}
    owners = defaultdict(lambda: defaultdict(dict))
    for owner, model in (models | {"project.yaml": Header, "types": Definition, "table": TableKeys}).items():
        for name, choice in choices_in(model):
            if spellings := _spellings(choice):
                owners[name][spellings][owner] = None
    keys = defaultdict(list)
    for name in sorted(owners, key=_alphabetical):
        # A row that another holds whole, and extends, is left out.
        rows = {one: types for one, types in owners[name].items() if not _is_extended(one, owners[name])}
        for spellings, types in rows.items():
            named = len(rows) > 1 or name in AMBIGUOUS
            keys[spellings].append(f"`{name}`" + f" ({', '.join(types)})" * named)
    return [(", ".join(names), spellings) for spellings, names in keys.items()]


def page() -> str:
    titles = sorted(
        ((position_type(name).title.de, name) for name in type_names()), key=lambda one: _alphabetical(one[0])
    )
    return "\n".join(
        (
            HEAD,
            "## Positionsarten\n",
            _table(("Begriff", "`type`"), ((title, f"[`{name}`](types/{name}.md)") for title, name in titles)),
            "## Deutsche Werte\n",
            VALUES,
            _table(("Bei", "Wörter"), _values()) + FURTHER,
            "## Schlüssel\n",
            "Ein Schlüssel steht einmal, mit allen seinen Bedeutungen. Suchen Sie mit Strg+F.\n",
            _table(("Begriff", "Schlüssel"), _keys()),
        )
    )


if __name__ == "__main__":
    PAGE.write_text(page(), "utf-8")
