"""Renews the pictures: those of the tutorials by following them, and those of the example house."""

import contextlib
import io
import shutil
import tempfile
from itertools import pairwise
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

from tests.conftest import OFFLINE
from tests.manual.following import PAGES, PATIENCE, Reader

DOCS = Path(__file__).parent.parent
SCREEN = {"viewport": {"width": 1360, "height": 800}}
HOUSE_PAGES = ("Pos. PP", "Summary", "Load path", "Pos. D1")
GREY, GAP = "#d8dce0", 10


def _save(image: Image.Image, name: str) -> None:
    """Few colours keep the file small."""
    image.convert("RGB").quantize(96, Image.Quantize.MEDIANCUT).save(DOCS / name, optimize=True)


def _screen(page) -> Image.Image:
    page.mouse.move(0, 0)
    page.evaluate("document.activeElement.blur()")
    return Image.open(io.BytesIO(page.screenshot()))


def _first_page_of(part: str, pdf: Path, scale: float) -> Image.Image:
    """The part is named as in the head of its pages."""
    with contextlib.closing(pypdfium2.PdfDocument(pdf)) as document:
        for page in document:
            lines = page.get_textpage().get_text_range().splitlines()
            if any(line == part and after.startswith(("Sheet 1", "Blatt 1")) for line, after in pairwise(lines)):
                return page.render(scale=scale).to_pil().copy()
    raise LookupError(part)


class _Photographer(Reader):
    def look(self, picture):
        if "sheet" in picture:
            page = _first_page_of("Pos. P", next(self.folder.glob("*/build/report-*.pdf")), 1.5)
            _save(ImageOps.expand(page.crop((0, 0, page.width, int(page.height * 0.445))), 1, GREY), picture)
        else:
            self.page.locator(".fields").evaluate("node => node.scrollTo(0, 0)")
            _save(_screen(self.page), picture)


def _house(browser, folder: Path) -> None:
    with contextlib.ExitStack() as stack:
        page = stack.enter_context(browser.new_context(locale="en", **SCREEN)).new_page()
        page.set_default_timeout(PATIENCE)
        reader = Reader(page, folder, stack)
        for command in ("new house --from house --lang en", "build house", "edit"):
            reader.run(f"calcdoc {command}")
        reader.click("house")
        reader.click("D1")
        reader.see("Pos. D1")
        _save(_screen(page), "editor.png")
    pages = [_first_page_of(part, folder / "house" / "build" / "report-en.pdf", 1.5) for part in HOUSE_PAGES]
    pages = [one.resize((one.width // 2, one.height // 2), Image.Resampling.LANCZOS) for one in pages]
    step = pages[0].width + GAP
    row = Image.new("RGB", (len(pages) * step + GAP, pages[0].height + 2 * GAP), GREY)
    for index, one in enumerate(pages):
        row.paste(one, (GAP + index * step, GAP))
    _save(row, "pictures/house.png")


def main() -> None:
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program, args=OFFLINE)
        for language in PAGES:
            with tempfile.TemporaryDirectory() as folder:
                _Photographer.follow(browser, language, Path(folder), **SCREEN)
        with tempfile.TemporaryDirectory() as folder:
            _house(browser, Path(folder))


if __name__ == "__main__":
    main()
