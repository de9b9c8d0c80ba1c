"""Follows a tutorial as a reader would, from the words on its page.

In a numbered step, **bold** is clicked, and `code` after a field's name in *italics* or in a table is entered. The
`code` of a quotation must then be on the screen. A block `sh` is run and must print the block `text` after it, and a
block `yaml` is the project file.
"""

import contextlib
import os
import re
import shlex
import subprocess
import sys
import time
from pathlib import Path

from playwright.sync_api import expect
from typer.testing import CliRunner

from calcdoc.cli.commands import app
from tests.running import ROOT

PAGES = {"en": ROOT / "docs" / "tutorial.md", "de": ROOT / "docs" / "tutorial-de.md"}
NOT_RUN = ("uv tool install .", "calcdoc doctor")
PATIENCE = 180_000

_BLOCK = re.compile(r"^```(\w+)\n(.*?)^```|^\d\. (.*?)(?=^\S|\Z)", re.MULTILINE | re.DOTALL)
_ACTION = re.compile(
    r"\*\*(?P<click>[^*]+)\*\*"
    r"|(?:\*(?P<field>[^*]+)\*\s+|\| (?P<row>[^|\n]+) \| )(?P<values>(?:`[^`]+` ?)+)"
    r"|^ +> (?P<seen>.+)"
    r"|!\[.*\]\((?P<picture>.+)\)",
    re.MULTILINE,
)


def steps_of(language):
    """Each is the name of a method of `Reader`, and its arguments."""
    for kind, block, step in _BLOCK.findall(PAGES[language].read_text("utf-8")):
        if kind == "sh":
            yield from (("run", line) for line in block.splitlines() if line not in NOT_RUN)
        elif kind:
            yield {"text": "read_output", "yaml": "read_file"}[kind], block
        for action in _ACTION.finditer(step):
            codes = re.findall("`([^`]+)`", action["values"] or action["seen"] or "")
            if action["click"]:
                yield "click", " ".join(action["click"].split())
            elif action["values"]:
                yield "enter", " ".join((action["field"] or action["row"]).split()), *codes
            elif action["seen"]:
                yield "see", *codes
            else:
                yield "look", action["picture"]


def _pattern(words):
    """A number must not be part of a longer one, and a sheet has spaces of its own."""
    return re.compile(r"(?<![\d.,])" + r"\s*".join(map(re.escape, words.split())) + r"(?!\d)")


class Reader:
    def __init__(self, page, folder, stack):
        self.page, self.folder, self.stack, self.output = page, folder, stack, ""

    @classmethod
    def follow(cls, browser, language, folder, **screen):
        with contextlib.ExitStack() as stack:
            context = stack.enter_context(browser.new_context(locale=language, **screen))
            context.set_default_timeout(PATIENCE)
            # Drawing the sketches of all types would take longer than the tutorial.
            context.route("**/api/sketch?*", lambda route: route.fulfill(json=""))
            reader = cls(context.new_page(), folder, stack)
            for name, *words in steps_of(language):
                try:
                    getattr(reader, name)(*words)
                except Exception as error:
                    error.add_note(f"{PAGES[language].name}: {name} {words}")
                    raise

    def run(self, line):
        program, *words = shlex.split(line)
        assert program == "calcdoc"
        if words == ["edit"]:
            command = [sys.executable, "-m", "calcdoc", "edit", "--no-browser"]
            editor = self.stack.enter_context(subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE))
            self.stack.callback(editor.terminate)
            self.page.goto(editor.stdout.readline().decode())
            self.page.locator("main").wait_for()
            return
        with contextlib.chdir(self.folder):
            outcome = CliRunner().invoke(app, words)
        assert outcome.exit_code == 0, outcome.output
        self.output = outcome.output.replace(os.sep, "/")

    def read_output(self, text):
        assert _pattern(text).search(self.output), self.output

    def read_file(self, text):
        assert self.file.read_text("utf-8") == text

    @property
    def file(self) -> Path:
        return next(self.folder.glob("*/project.yaml"))

    def _in_front(self):
        return self.page.locator("dialog" if self.page.locator("dialog form, dialog.picker").count() else "body")

    def _settle(self):
        """Until the change is saved and the form is drawn."""
        expect(self.page.locator(".top .status")).not_to_contain_text("…", timeout=PATIENCE)
        expect(self.page.locator("main[aria-busy=true]")).to_have_count(0, timeout=PATIENCE)

    def _calculated(self):
        expect(self.page.locator("dialog, .old, [aria-busy=true]")).to_have_count(0, timeout=PATIENCE)

    def click(self, words):
        front, named = self._in_front(), self.page.get_by_text(words, exact=True)
        target = front.locator("button, label.tick").filter(has=named).first
        opens_a_dialog = front.evaluate("node => node.tagName") == "BODY"
        target.click()
        if not opens_a_dialog and not self.page.locator("label.tick").filter(has=named).count():
            expect(self.page.locator("dialog form, dialog.picker")).to_have_count(0, timeout=PATIENCE)
        self._settle()

    def enter(self, label, *values):
        for number, value in enumerate(values, 1):
            field = self._field(label, number) if len(values) > 1 else self._single(label)
            if field.evaluate("node => node.tagName") == "SELECT":
                field.select_option(label=value)
            else:
                field.fill(value)
                field.blur()
            self._settle()

    def _field(self, label, number):
        """One of several values. A key that may have one or several starts as a plain field."""
        plain = self.page.locator(".field").filter(has=self.page.get_by_label(label, exact=True))
        group = self.page.get_by_role("group", name=label, exact=True)
        plain.or_(group).wait_for()
        if number == 1 and plain.count():
            return plain.get_by_label(label, exact=True)
        field = group.get_by_label(f"{label} {number}", exact=True)
        if not field.count():
            plain.or_(group).get_by_role("button").filter(has_text="+").last.click()
            field.wait_for()
            self._settle()
        return field

    def _single(self, label):
        """In the last row if that has it or offers it under its +."""
        front = self._in_front()
        row = front.locator(".row").last
        offered = row.locator(".adder option").filter(has_text=re.compile(rf"^{re.escape(label)} \("))
        if offered.count():
            # A refusal that is on its way may show the field by itself.
            self._calculated()
        if offered.count():
            row.locator(".adder").select_option(offered.get_attribute("value"))
            return row.get_by_label(label, exact=True)
        in_row = row.get_by_label(label, exact=True)
        return in_row if in_row.count() else front.get_by_label(label, exact=True).last

    def see(self, *texts):
        """In the list, a notice or the sheet, once all is calculated."""
        self._calculated()
        sheet, due = self.page.frame_locator("iframe").locator("body"), time.monotonic() + 20
        while True:
            shown = " ".join([*self.page.locator(".positions, .notice").all_inner_texts(), sheet.text_content()])
            missing = [text for text in texts if not _pattern(text).search(shown)]
            if not missing:
                return
            assert time.monotonic() < due, f"{missing} in {shown[:2000]}"
            self.page.wait_for_timeout(100)

    def look(self, picture):
        assert (ROOT / "docs" / picture).is_file()
