"""The page in Chromium, as an engineer uses it."""

import json
import re
import shutil

import pdfplumber
import pytest
from playwright.sync_api import expect

from calcdoc.positions.registry import position_type, type_names
from calcdoc.project.yaml_reader import read_yaml
from tests.editor.asking import BEAM, SCHEDULED, SHARING, SMALL
from tests.running import ROOT, project_text

PATIENCE = 180_000


class User:
    def __init__(self, page, editor):
        self.page, self.editor = page, editor
        self.dialog, self.sheet = page.locator("dialog"), page.frame_locator("iframe").locator("main")

    def field(self, *path):
        name = json.dumps(path, separators=(",", ":"), ensure_ascii=False)
        return self.page.locator(f"[id={json.dumps(name, ensure_ascii=False)}]")

    def enter(self, *path, value):
        field = self.field(*path)
        if field.evaluate("node => node.tagName") == "SELECT":
            field.select_option(value)
        else:
            field.fill(value)
            field.blur()

    def fill(self, *path, **values):
        for name, value in values.items():
            self.enter(*path, name, value=value)
            self.saved()

    def press(self, name):
        self.page.get_by_role("button", name=name, exact=True).click()

    def saved(self):
        expect(self.page.locator(".top .status")).to_have_text(re.compile("Saved|Gespeichert"))
        return self.editor.text

    def go(self, id):
        self.entry(id).click()
        expect(self.page.locator("h1")).to_contain_text(f"Pos. {id}")

    def entry(self, id):
        return self.page.locator(".position").filter(has=self.page.get_by_text(id, exact=True))

    def add(self, type, id, example=True):
        self.page.keyboard.press("Alt+n")
        self.dialog.get_by_label("Position number").fill(id)
        self.dialog.get_by_role("checkbox").set_checked(example)
        self.dialog.locator(f"button[value={type}]").click()
        expect(self.page.locator("h1")).to_contain_text(f"Pos. {id}")


@pytest.fixture
def visit(browser, serve):
    context, errors = browser.new_context(viewport={"width": 1366, "height": 768}, locale="en-GB"), []
    context.set_default_timeout(PATIENCE)
    context.on("weberror", lambda error: errors.append(str(error.error)))
    expect.set_options(timeout=PATIENCE)

    def open_page(text=SMALL, id="A1", editor=None):
        editor, page = editor or serve(text), context.new_page()
        page.goto(f"{editor.address}#id={id}")
        return User(page, editor)

    yield open_page
    expect.set_options(timeout=None)
    context.close()
    assert not errors


def test_a_small_roof_from_nothing_to_its_pdf_and_its_revision(visit):
    user = visit(None)
    user.page.get_by_label("Folder").fill("job")
    user.press("Create")
    user.press("Project")
    user.fill("project", title="Carport Miller")
    user.press("Defaults")
    user.fill("defaults", code="DE-2013", service_class="2")

    user.add("build_up", "G", example=False)
    user.press("+ Layer")
    user.fill("G", "layers", 0, material="concrete_tiles")
    user.add("snow", "S", example=False)
    user.fill("S", zone="2", altitude="300 m", lowland="false", roof="duopitch", pitch="30", snow_guards="false")

    user.add("rafter", "R", example=False)
    user.fill("R", spans="3.5 m", pitch="30", spacing="80 cm", material="C24", b="8 cm", h="10 cm")
    user.fill("R", lateral_restraint="continuous", birdsmouth="2 cm")
    for index, support in enumerate(("pinned", "roller")):
        user.page.get_by_role("group", name="Supports").get_by_role("button", name="Add a value").click()
        user.enter("R", "supports", index, value=support)
        user.saved()
    for source in "GS":
        user.press("+ From a position")
        user.dialog.get_by_role("button", name=re.compile(f"^{source} .* All loads")).click()
        user.saved()
    expect(user.entry("R").locator(".fail")).to_be_visible()
    user.press("Size")
    expect(user.entry("R").locator(".pass")).to_be_visible()
    # The result may show while the progress is still open, which takes no keys.
    expect(user.dialog).to_have_count(0)

    user.add("beam", "P", example=False)
    user.fill("P", spans="3 m", material="C24", b="14 cm", h="24 cm", lateral_restraint="supports")
    user.press("+ From a position")
    user.dialog.get_by_role("button", name="R.B").click()
    user.fill("P", "loads", 0, spacing="80 cm")
    expect(user.entry("P").locator(".pass")).to_be_visible()

    user.press("PDF")
    link = user.page.get_by_role("link", name="Open the PDF")
    file = user.editor.file.parent / "build" / "report-en.pdf"
    assert user.editor.request("GET", link.get_attribute("href"))[1] == file.read_bytes()
    with pdfplumber.open(file) as pdf:
        cover = pdf.pages[0].extract_text()
        assert "Carport Miller" in cover and "Pos. P" in pdf.pages[-2].extract_text()
    user.press("Archive")
    user.dialog.get_by_role("button", name="Archive").click()
    expect(user.page.locator(".notice")).to_contain_text("Revision A of")
    assert (user.editor.file.parent / "archive" / "A" / "inputs" / "project.yaml").read_text("utf-8") == user.saved()


def test_every_example_opens_is_edited_and_saved(visit):
    examples = {name: read_yaml(position_type(name).example).data | {"id": name} for name in type_names()}
    user = visit(project_text(*examples.values(), defaults={}), "text")
    shutil.copy(ROOT / "tests" / "plan.pdf", user.editor.file.parent)

    def leaves(node):
        if isinstance(node, str):
            return [node]
        return [leaf for item in (node.values() if isinstance(node, dict) else node) for leaf in leaves(item)]

    for index, (name, example) in enumerate(examples.items()):
        user.page.locator(".position").nth(index).click()
        title = ("title", "en") if isinstance(example.get("title"), dict) else ("title",)
        user.enter(name, *title, value="Edited")
        example["title"] = example["title"] | {"en": "Edited"} if title[1:] else "Edited"
        user.saved()
        shown = user.page.locator(".fields :is(input, select, textarea)").evaluate_all("all => all.map(x => x.value)")
        given = [leaf for leaf in leaves(example) if leaf != name]
        words = user.page.evaluate("async all => all.map((await import('./choices.js')).choiceWord)", given)
        assert [leaf for leaf, word in zip(given, words, strict=True) if not {leaf, word} & set(shown)] == [], name
    saved = read_yaml(user.editor.text).data["positions"]
    assert saved == list(examples.values())


def test_the_sheet_follows_the_keys_and_a_bare_number_keeps_its_unit(visit):
    user = visit()
    user.field("A1", "b").fill("222")
    expect(user.sheet).to_contain_text(re.compile(r"222\smm"))
    user.page.keyboard.press("Enter")
    assert user.saved() == SMALL.replace("b: 200 mm", "b: 222 mm")
    expect(user.field("A1", "b")).to_be_focused()
    user.page.keyboard.press("Control+z")
    expect(user.field("A1", "b")).to_have_value("200 mm")
    assert user.saved() == SMALL
    user.press("DE")
    expect(user.sheet).to_contain_text("Ausklinkung")
    expect(user.page.locator(".fields")).to_contain_text("Grundlagen")


def test_a_refusal_stands_at_its_field_over_the_last_good_sheet(visit):
    user = visit()
    expect(user.sheet).to_contain_text(re.compile(r"200\smm"))
    user.fill("A1", b="20 kN")
    expect(user.field("A1", "b")).to_have_attribute("aria-invalid", "true")
    expect(user.field("A1", "b")).to_have_value("20 kN")
    expect(user.page.locator(".field .fault")).to_have_count(1)
    expect(user.page.locator(".refusals")).to_contain_text("last good state")
    expect(user.sheet).to_contain_text(re.compile(r"200\smm"))


def test_a_second_tab_is_not_overwritten_and_what_was_typed_is_kept(visit):
    first = visit()
    second = visit(editor=first.editor)
    expect(second.field("A1", "b")).to_have_value("200 mm")
    # An emptied field is not yet saved, and keeps its page from reloading.
    second.field("A1", "b").fill("")
    first.fill("A1", b="180 mm")
    second.enter("A1", "b", value="160 mm")
    expect(second.page.locator(".held")).to_contain_text("160 mm")
    expect(second.field("A1", "b")).to_have_value("180 mm")
    assert "b: 180 mm" in second.saved()
    second.press("Apply")
    expect(first.field("A1", "b")).to_have_value("160 mm")


def test_the_page_follows_a_text_editor_through_a_broken_file(visit):
    user = visit()
    expect(user.field("A1", "b")).to_be_visible()
    user.editor.file.write_text(SMALL.replace("    h: 600", "\th: 600"))
    expect(user.page.locator("mark")).to_contain_text("h: 600 mm")
    user.editor.file.write_text(SMALL.replace("600 mm", "640 mm"))
    expect(user.field("A1", "h")).to_have_value("640 mm")


def test_a_shared_value_asks_where_it_should_change(visit):
    user = visit(SHARING, "A2")
    user.enter("A2", "b", value="180 mm")
    user.press("Only here")
    assert user.saved() == SHARING + "    b: 180 mm\n"
    user.enter("A2", "service_class", value="2")
    user.press("For all that share it")
    assert "  service_class: 2\n  load_duration" in user.saved()


def test_positions_are_copied_renamed_moved_and_deleted_by_keyboard(visit):
    user = visit(id="Z1")
    keys, ids = user.page.keyboard, user.page.locator(".position b")
    expect(ids).to_have_text(["Z1", "A1"])
    keys.press("F2")
    keys.type("Y1\n")
    expect(ids).to_have_text(["Y1", "A1"])
    assert "from Y1.F_d" in user.saved()
    keys.press("Alt+c")
    keys.press("Enter")
    expect(ids).to_have_text(["Y1", "Y2", "A1"])
    keys.press("Alt+Shift+ArrowUp")
    expect(ids).to_have_text(["Y2", "Y1", "A1"])
    keys.press("Alt+ArrowDown")
    user.page.get_by_role("button", name="Delete").press("Enter")
    expect(user.dialog).to_contain_text("will be refused: A1")
    keys.press("Enter")
    expect(ids).to_have_text(["Y2", "A1"])
    expect(user.entry("A1").locator(".refused")).to_be_visible()


def test_a_formula_is_set_as_it_is_typed_and_its_result_can_be_taken(visit):
    user = visit(SMALL.replace("h_ef: 400", "h_ef: 320").replace("1.5 *", "0.5 *"), "Z1")
    user.press("+ Formula")
    expect(user.field("Z1", "steps", 2, "calc")).to_be_focused()
    user.page.keyboard.type("H_d = V_d * 1.6")
    expect(user.page.locator(".row").nth(2).locator("svg")).to_contain_text("32")
    user.go("A1")
    user.press("From a position")
    user.dialog.get_by_role("searchbox").fill("H_d")
    expect(user.dialog.locator(".option")).to_have_count(1)
    user.page.keyboard.press("Enter")
    user.press("Take this reinforcement")
    expect(user.field("A1", "reinforcement", "type")).to_have_value("screws")
    expect(user.entry("A1").locator(".pass")).to_be_visible()
    assert "V_d: from Z1.H_d" in user.saved()


def test_a_plan_is_dropped_in_and_labelled_by_a_click(visit):
    user = visit()
    expect(user.field("A1", "b")).to_be_visible()
    user.add("pdf", "PP", example=False)
    make = """bytes => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "a.pdf"));
        return transfer;
    }"""
    dropped = user.page.evaluate_handle(make, list((ROOT / "tests" / "plan.pdf").read_bytes()))
    user.field("PP", "file").dispatch_event("drop", {"dataTransfer": dropped})
    user.sheet.locator("img").first.click()
    user.dialog.get_by_role("button", name="A1").click()
    expect(user.sheet.locator(".foreign a")).to_contain_text("A1")
    (label,) = read_yaml(user.saved()).data["positions"][2]["labels"]
    assert [float(label[name].removesuffix("%")) for name in "xy"] == pytest.approx([50, 50], abs=1)


def test_users_text_stays_text(visit):
    user, title = visit(), "<b id=mine>x</b> & <img src=x>"
    user.fill("A1", title=title)
    expect(user.entry("A1")).to_contain_text(title)
    expect(user.sheet).to_contain_text(title)
    assert user.page.locator("#mine").count() == user.sheet.locator("#mine").count() == 0


def test_an_office_type_gets_a_form(visit):
    own = "types:\n  lintel:\n    title: Lintel\n    keys:\n      l: {unit: m, text: Clear width}\n"
    user = visit(SMALL + own + "    steps:\n      - verify: l <= 4 m\n")
    expect(user.field("A1", "b")).to_be_visible()
    user.add("lintel", "L1", example=False)
    user.page.get_by_label("Clear width").fill("3 m")
    expect(user.entry("L1")).to_contain_text("0.75")


def test_a_label_is_moved_by_dragging_and_leads_to_its_position_by_a_click(visit, serve):
    labels = "[{position: Z1, x: 10 %, y: 10 %}, {position: A1, x: 20 %, y: 20 %}]"
    editor = serve(text := SMALL + f"  - {{id: PP, type: pdf, file: plan.pdf, pages: 1, labels: {labels}}}\n")
    shutil.copy(ROOT / "tests" / "plan.pdf", editor.file.parent)
    user = visit(id="PP", editor=editor)
    label = user.sheet.locator(".foreign a", has_text="A1")
    label.drag_to(user.sheet.locator("img"))
    expect(user.field("PP", "labels", 1, "y")).not_to_have_value("20 %")
    first, second = read_yaml(user.saved()).data["positions"][2]["labels"]
    assert [float(one[name][:-1]) for one in (first, second) for name in "xy"] == pytest.approx([10, 10, 50, 50], abs=1)
    user.press("Undo")
    expect(label).to_have_attribute("style", re.compile("left: 20"))
    assert user.saved() == text
    label.click()
    expect(user.page.locator("h1")).to_contain_text("Pos. A1")


def test_a_source_on_the_sheet_leads_to_its_position(visit):
    user = visit(SMALL.replace("Z1", "Ü.1"))
    user.sheet.get_by_role("link", name="Pos. Ü.1").first.click()
    expect(user.page.locator("h1")).to_contain_text("Pos. Ü.1")


def test_the_focus_goes_from_the_list_into_the_form_and_stays_in_its_field(visit):
    user = visit(SHARING)
    keys = user.page.keyboard
    user.entry("A1").press("Enter")
    expect(user.field("A1", "title")).to_be_focused()
    user.field("A1", "x").focus()
    keys.press("Alt+ArrowDown")
    expect(user.field("A2", "x")).to_be_focused()
    keys.type("90\n")
    assert user.saved() == SHARING.replace("x: 80 mm", "x: 90 mm")
    user.entry("A2").press("Delete")
    expect(user.dialog).to_contain_text("Delete Pos. A2?")


def test_a_beams_notch_stands_below_its_loads_and_takes_its_screws_by_a_key(visit):
    user = visit(BEAM + "    notches: [{support: A, h_ef: 420 mm, x: 100 mm}]\n", "B1")
    expect(user.page.locator(".fields h2").nth(3)).to_have_text("Further verifications")
    expect(user.page.locator(".suggestion")).to_contain_text("Notch at support A")
    user.page.keyboard.press("Alt+v")
    expect(user.field("B1", "notches", 0, "reinforcement", "type")).to_have_value("screws")
    expect(user.entry("B1").locator(".pass")).to_be_visible()


def test_renaming_waits_for_an_answer_where_a_table_may_not_follow(visit):
    user = visit(SCHEDULED, "Z1")
    user.press("Pos. Z1")
    user.page.keyboard.type("Y1\n")
    expect(user.dialog).to_contain_text("The table of Pos. S cannot be read")
    assert user.editor.text == SCHEDULED
    user.press("Rename all the same")
    expect(user.entry("Y1")).to_be_visible()


def test_a_schedules_form_names_its_table(visit):
    expect(visit(SCHEDULED, "S").page.locator(".fields > .hint")).to_contain_text("stand in notches.csv")


def test_a_steps_example_stands_in_its_empty_field_and_not_in_its_label(visit):
    user = visit(id="Z1")
    user.press("+ Input")
    expect(user.field("Z1", "steps", 2, "given")).to_have_attribute("placeholder", "l = 5.2 m")
    expect(user.page.locator(".row label").first).to_have_text("Input")
