import sys

from docs.generate import glossary_page


def test_the_page_is_current():
    assert glossary_page.PAGE.read_text("utf-8") == glossary_page.page(), "run `make docs`"


def test_it_has_every_german_word_of_every_choice():
    page = glossary_page.page().casefold()
    # Also those that a kind keeps to itself, where the page's walk through the models does not lead.
    modules = [module for name, module in sys.modules.items() if name.startswith("calcdoc.")]
    things = [thing for module in modules for thing in vars(module).values()]
    words = {word for thing in things for _, choice in glossary_page.choices_in(thing) for word in choice.also}
    assert {"ständig", "gelenkig", "jede", "längs"} <= words
    assert {word for word in words - glossary_page.ENGLISH if f"`{word.casefold()}`" not in page} == set()
