import re

from calcdoc.editor.forms import position_form
from calcdoc.positions.registry import type_names
from tests.running import ROOT


def choices_in(field):
    yield from field.get("choices", ())
    for inner in (*field.get("fields", ()), *field.get("shapes", ()), *filter(None, [field.get("item")])):
        yield from choices_in(inner)


def test_every_choice_that_is_a_word_has_its_translation():
    script = (ROOT / "calcdoc/editor/page/choices.js").read_text("utf-8")
    choices = {choice for name in type_names() for choice in choices_in(position_form(name, {}, "de"))}
    words = {choice for choice in choices if re.fullmatch("[a-zäöü]{2}[a-zäöü_ ]+", choice)}
    assert "lower" in words
    assert words - set(re.findall(r"^  (\w+): \[", script, re.MULTILINE)) == set()
