import re

import pytest

from tests.manual.following import PAGES, Reader, steps_of


@pytest.mark.parametrize("language", PAGES)
def test_the_steps_give_what_the_page_says(language, browser, tmp_path):
    Reader.follow(browser, language, tmp_path)
    assert [folder.name for folder in sorted(tmp_path.glob("*/archive/*"))] == ["A", "B"]


def test_both_pages_have_the_same_steps_and_numbers():
    def outline(language):
        return [(name, re.findall(r"\d+", " ".join(words))) for name, *words in steps_of(language)]

    assert outline("de") == outline("en")
    assert {name for name, _ in outline("en")} == {"run", "click", "enter", "see", "look", "read_output", "read_file"}
