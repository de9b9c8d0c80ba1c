// A form's fields: single values, groups, lists and maps, to any depth.

import { control } from "./controls.js";
import { askForLine } from "./dialogs.js";
import { button, classes, h, tool } from "./dom.js";
import { pickOffer } from "./picker.js";
import { fieldsOf, isSingle, retyped, shapeOf, usualKeys } from "./shapes.js";
import { faults, focusField, isMap, keyOf, own, redraw, reveal, startsWith } from "./state.js";
import { formulaOf, STEP_KEYS, stepField } from "./steps.js";
import { insertItem, moveItem, setValue } from "./sync.js";
import { say } from "./words.js";

export const faultsUnder = (path) => faults().filter((fault) => startsWith(fault.path, path));
const faultsAt = (path) => faultsUnder(path).filter((fault) => fault.path.length === path.length);
const messages = (found) => found.map((fault) => h("p", { class: "fault", role: "alert" }, fault.text));
const symbolOf = (field) => field.symbol && [h("i", null, field.symbol[0]), h("sub", null, field.symbol[1])];

// `at` is a field's place: {path, value, example, compact, inherited}.
export function fieldView(declared, at) {
  const field = shapeOf(declared, at.value);
  return isSingle(field) ? single(field, at) : compound(field, at);
}

export function keyView(field, holder, more) {
  const [path, value] = [[...holder.path, field.name], own(holder.value, field.name)];
  const example = own(Array.isArray(holder.example) ? holder.example[0] : holder.example, field.name);
  const onchoose = field.variants && ((_, type) => setValue(holder.path, retyped(field.variants, holder.value, type)));
  return fieldView({ ...field, onchoose }, { path, value, example, compact: holder.compact, ...more });
}

function single(field, at) {
  const { path, value, inherited } = at;
  const [key, found] = [keyOf(path), faultsUnder(path)];
  const label = field.label ?? at.label;
  const place = { ...at, label, invalid: found.length > 0, fallback: field.default };
  if (inherited && typeof value === "string") Object.assign(place, { value: "", fallback: value });
  const isFormula = path.at(-3) === "steps" && field.name in STEP_KEYS;
  const wide = field.kind === "words" || field.role;
  return h(
    "div",
    { key, "data-field": key, class: classes("field", field.kind, field.role === "markdown" && "markdown", wide && "wide", isFormula && "written", field.name === "given" && "given") },
    field.label &&
      h(
        "label",
        { for: key, title: `${field.label} (${field.name})` },
        h("span", { class: "meaning" }, field.label, inherited && h("small", null, say.fromDefaults)),
        h("span", { class: "symbol" }, symbolOf(field)),
      ),
    h("div", { class: "control" }, h("div", { class: "inputs" }, control(field, place)), otherShapes(field, at)),
    messages(found),
  );
}

function otherShapes({ others }, { path, value }) {
  const group = others.find((shape) => shape.kind === "group");
  const first = group?.fields.find((field) => ["base", "file"].includes(field.name));
  return [
    others.some((shape) => shape.kind === "list") &&
      tool("+", say.severalValues, () => setValue(path, [value ?? "", value ?? ""]), { class: "tool aside" }),
    group &&
      tool("⋯", say.ownValues, () => setValue(path, first && value ? { [first.name]: value } : {}), { class: "tool aside" }),
  ];
}

function compound(field, at) {
  const { path, value, inherited } = at;
  const key = keyOf(path);
  const isSeries = field.kind === "list" && isSingle(shapeOf(field.item, value?.[0]));
  const removable = value !== undefined && !inherited && field.label && field.kind !== "list" && !field.required;
  return h(
    "div",
    { key, "data-field": key, role: "group", "aria-label": field.label, class: isSeries ? "series" : "block" },
    field.label &&
      h(
        "div",
        { class: "heading", title: field.name },
        h("span", { class: "meaning" }, field.label, inherited && h("small", null, say.fromDefaults)),
        h("span", { class: "symbol" }, symbolOf(field)),
        removable && tool("×", say.remove, () => setValue(path, "")),
      ),
    { group, list: isSeries ? series : rows, map }[field.kind](field, at),
    messages(faultsAt(path)),
  );
}

export function isWanted(field, at, usual) {
  const given = own(at.value, field.name) !== undefined;
  // A refusal may also name the key that would mend it.
  const concerns = ({ path, text }) =>
    path[at.path.length] === field.name || (path.length <= at.path.length + 1 && text.includes(`\`${field.name}\``));
  return given || field.required || usual.includes(field.name) || faultsUnder(at.path).some(concerns);
}

// A field that has been shown stays, so that nothing vanishes under the cursor.
function group(field, at) {
  const usual = at.path.at(-2) === "steps" ? [] : usualKeys(at.example, at.value);
  const all = fieldsOf(field, at.value).map((one) => (at.path.at(-2) === "steps" ? stepField(one) : one));
  const shown = reveal(at.path, ...all.filter((one) => isWanted(one, at, usual)).map((one) => one.name));
  const others = all.filter((one) => !shown.has(one.name));
  const leads = (one) => Number(at.path.at(-2) === "steps" && one.name in STEP_KEYS);
  const onchange = ({ target: { value: name } }) => {
    reveal(at.path, name);
    redraw();
    focusField([...at.path, name]);
  };
  return h(
    "div",
    { class: classes("group", at.compact && "compact") },
    all.filter((one) => shown.has(one.name)).sort((a, b) => leads(b) - leads(a)).map((one) => keyView(one, at)),
    others.length > 0 &&
      h(
        "select",
        { class: "adder", value: "", "aria-label": say.addKey, title: say.addKey, onchange },
        h("option", { value: "" }, at.compact ? "+" : `+ ${say.addKey}`),
        others.map((one) => h("option", { value: one.name, key: one.name }, `${one.label} (${one.name})`)),
      ),
  );
}

async function append(path, items, item, names = []) {
  const place = [...path, items.length];
  if ((await insertItem(place, item)) !== "saved") return;
  reveal(place, ...names);
  redraw();
  focusField(place);
}

function series(field, at) {
  const items = at.value || [];
  const item = (value, index) => {
    const label = `${field.label ?? at.label} ${index + 1}`;
    return fieldView({ ...field.item, symbol: field.symbol }, { path: [...at.path, index], value, label });
  };
  return h(
    "div",
    { class: "items" },
    items.map(item),
    h(
      "span",
      { class: "stepper" },
      tool(items.length ? "+" : `+ ${say.addValue}`, say.addValue, () => append(at.path, items, items.at(-1) ?? "")),
      items.length > 0 && tool("−", say.removeLast, () => setValue([...at.path, items.length - 1], "")),
    ),
  );
}

function rows(field, at) {
  const items = at.value || [];
  const row = (value, index) => {
    const path = [...at.path, index];
    const label = `${field.label ?? at.label} ${index + 1}`;
    const move = async (to) => (await moveItem(path, to)) === "saved" && focusField([...at.path, to]);
    return h(
      "li",
      { key: index, class: "row" },
      h("span", { class: "number" }, index + 1),
      h(
        "div",
        { class: "cells" },
        fieldView(field.item, { path, value, example: at.example, compact: true, label }),
        field.name === "steps" && formulaOf(items, index),
      ),
      h(
        "div",
        { class: "tools" },
        tool("↑", say.up, () => move(index - 1), { disabled: index === 0 }),
        tool("↓", say.down, () => move(index + 1), { disabled: index === items.length - 1 }),
        tool("×", say.remove, () => setValue(path, "")),
      ),
    );
  };
  return [h("ol", { class: "rows" }, items.map(row)), h("div", { class: "adders" }, rowAdders(field, at, items))];
}

function rowAdders(field, { path }, items) {
  const item = shapeOf(field.item);
  if (field.name === "steps") {
    const adder = ([kind, names]) => button(`+ ${say.steps[kind]}`, () => append(path, items, {}, [kind, ...names]));
    return Object.entries(STEP_KEYS).map(adder);
  }
  const take = async () => {
    const offer = await pickOffer({ role: "load" });
    if (offer) append(path, items, { [offer.key]: offer.value });
  };
  const isLoad = item.fields?.some((one) => one.role === "site");
  const empty = item.kind === "list" ? ["", ""] : isSingle(item) ? "" : {};
  const word = say.rows[isLoad ? "loads" : field.name] ?? say.rows.other;
  return [
    button(`+ ${word}`, () => append(path, items, empty, isLoad ? ["action"] : [])),
    isLoad && path[0] === "positions" && button(`+ ${say.fromPosition}`, take),
  ];
}

function map(field, at) {
  const names = reveal(at.path, ...Object.keys(isMap(at.value) ? at.value : {}));
  const add = async () => {
    const name = await askForLine(field.label ?? say.products, say.name, "");
    if (!name) return;
    reveal(at.path, name);
    redraw();
    focusField([...at.path, name]);
  };
  const example = Object.values(at.example ?? {})[0];
  return h(
    "div",
    { class: "group" },
    [...names].map((name) => keyView({ ...field.item, name, label: name }, at, { example })),
    h("div", { class: "adders" }, button(`+ ${at.path[0] === "products" ? say.product : say.rows.other}`, add)),
  );
}
