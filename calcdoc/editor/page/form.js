// The middle pane: the form of a position, or of the project's data, defaults or products.

import { copyPosition, deletePosition, movePosition, reinforce, renamePosition, suggested } from "./actions.js";
import { button, h, tool } from "./dom.js";
import { fieldView, isWanted, keyView } from "./fields.js";
import { size } from "./jobs.js";
import { fieldsOf, isBlock, usualKeys } from "./shapes.js";
import { current, isMap, own, positions, redraw, reveal, state } from "./state.js";
import { formKey } from "./sync.js";
import { say } from "./words.js";

const SECTIONS = {
  head: /^(title|remarks)$/,
  system: null,
  section: /^(material|section|steel|b|h|orientation|layers|reinforcement)$/,
  loads: /^(loads|forces|self_weight|load_duration|[FHMNVnqgw]_(\w+_)?[dk](_\w+)?)$/,
  further: /^(notches|holes|drilling|fire|vibration)$/,
  basis: /^(code|service_class|situation|combination_rule|exclusive|method|parameters|reliefs|deflection_limits|detail|accept)$/,
  tables: /^(table|print|sheet|columns|other_columns|decimal)$/,
};
const sectionOf = (field) => Object.keys(SECTIONS).find((name) => SECTIONS[name]?.test(field.name)) ?? "system";

export function formPane() {
  const { page, id } = state.selected;
  const form = state.forms.get(formKey());
  return h(
    "main",
    { class: "form", key: page ?? `position ${id}`, "aria-busy": String(!form) },
    page ? h("header", null, h("h1", null, say[page])) : positionHead(form),
    h("div", { class: "fields" }, form && (page ? headerForm(page, form) : positionForm(form))),
  );
}

function positionHead(form) {
  const { id, index } = state.selected;
  return h(
    "header",
    null,
    h("h1", null, button(`Pos. ${id}`, renamePosition, { title: `${say.rename} (F2)` }), h("span", null, form?.label)),
    form?.sizable && button(say.size, size, { title: `${say.sizeHint} (Alt+B)` }),
    tool("↑", `${say.up} (Alt+Shift+↑)`, () => movePosition(index - 1), { disabled: index === 0 }),
    tool("↓", `${say.down} (Alt+Shift+↓)`, () => movePosition(index + 1), { disabled: index === positions().length - 1 }),
    button(say.copy, copyPosition, { class: "quiet" }),
    button(say.delete, deletePosition, { class: "quiet" }),
  );
}

function headerForm(page, form) {
  const { data } = state.doc;
  const hint = h("p", { class: "hint" }, say.hints[page]);
  if (page !== "project") return [hint, fieldView(form, { path: [page], value: data[page], example: form.example })];
  const at = { path: [], value: data, example: form.example };
  const [usual, rare] = parted(form.fields, at).map((fields) => fields.map((field) => keyView(field, at)));
  return [usual, fold(rare.length, rare)];
}

function positionForm(form) {
  const raw = current();
  if (!isMap(raw)) return null;
  const { defaults } = state.doc.data;
  const shared = (form.shared ?? []).map((name) => [name, own(defaults, name)]).filter(([, value]) => value);
  const layers = [Object.fromEntries(shared), own(defaults, form.type), raw].filter(isMap);
  const value = Object.assign({}, ...layers);
  if (isMap(value.parameters)) value.parameters = Object.assign({}, ...layers.map((one) => one.parameters).filter(isMap));
  const at = { path: ["positions", state.selected.index], value, example: { title: "", ...form.example } };
  const view = (field) => keyView(field, at, { inherited: field.name in value && !(field.name in raw) });
  const [usual, rare] = parted(fieldsOf(form, value, form.unknown ? ["id"] : ["id", "type"]), at);
  const tables = [raw.table, raw.forces].map((one) => own(one, "file") ?? one).filter((one) => typeof one === "string" && one);
  const hint = tables.length ? say.fromTables(tables.join(", ")) : say.hints[form.type];
  return [hint && h("p", { class: "hint" }, hint), sections(usual, view), fold(rare.length, sections(rare, view)), suggestion()];
}

// Within each, single values stand before blocks, under which they would be overlooked.
function sections(fields, view) {
  const ordered = [...fields].sort((a, b) => isBlock(a) - isBlock(b));
  const all = Object.keys(SECTIONS).map((name) => [name, ordered.filter((field) => sectionOf(field) === name)]);
  const filled = all.filter(([, within]) => within.length);
  return filled.map(([name, within]) => {
    const titled = name !== "head" && filled.length > 2;
    return h("section", { key: name }, titled && h("h2", null, say.sections[name]), within.map(view));
  });
}

// While the fold is open, a key that gets a value stays in it.
function parted(fields, at) {
  const usual = usualKeys(at.example, at.value);
  const stays = (field) => state.unfolded && state.folded.has(field.name);
  const wanted = fields.filter((field) => isWanted(field, at, usual) && !stays(field));
  const shown = reveal(at.path, ...wanted.map((field) => field.name));
  const rare = fields.filter((field) => !shown.has(field.name));
  state.folded = new Set(rare.map((field) => field.name));
  return [fields.filter((field) => shown.has(field.name)), rare];
}

function fold(count, views) {
  const toggle = () => {
    state.unfolded = !state.unfolded;
    redraw();
  };
  const props = { class: "fold", "aria-expanded": String(state.unfolded) };
  return count > 0 && [button(say.more(count), toggle, props), state.unfolded && h("section", null, views)];
}

function suggestion() {
  const found = suggested();
  if (!found) return null;
  const disabled = state.sheet.version !== state.doc.version;
  return h("aside", { class: "suggestion" }, h("p", null, found.text), button(say.takeScrews, reinforce, { disabled, title: "Alt+V" }));
}
