// The controls for single values.

import { upload } from "./api.js";
import { choiceWord } from "./choices.js";
import { button, classes, h, tool } from "./dom.js";
import { pickOffer } from "./picker.js";
import { isMap, keyOf, own, redraw, state } from "./state.js";
import { report } from "./sync.js";
import { lacksUnit, save, typing } from "./typing.js";
import { say } from "./words.js";

const FORCES = ["kN", "kNm", "kN/m", "kN/m²"];
const PICKED = ["site", "support", "position"];

// `at` is a field's place: {path, value, fallback, label, invalid}.
export function control(field, at) {
  const shared = { id: keyOf(at.path), "aria-label": at.label, "aria-invalid": at.invalid && "true" };
  const drawn = { choice, words, text }[field.kind](field, at, shared);
  const held = state.held.get(keyOf(at.path));
  return [drawn, held && h("p", { class: "held" }, say.notSaved(held), button(say.apply, () => save(at.path, held)))];
}

function choice(field, { path, value = "", fallback }, shared) {
  const options = [...new Set([...field.choices, value])].filter(Boolean);
  const key = keyOf(path);
  const onchange = async ({ target }) => {
    const entry = { text: target.value };
    state.typed.set(key, entry);
    await (field.onchoose ?? save)(path, entry.text);
    if (state.typed.get(key) === entry) state.typed.delete(key);
    redraw();
  };
  return h(
    "select",
    { ...shared, value: state.typed.get(key)?.text ?? value, class: classes("choice", !value && "unset"), onchange },
    h("option", { value: "" }, typeof fallback === "string" ? choiceWord(fallback) : ""),
    options.map((one) => h("option", { value: one, key: one }, choiceWord(one))),
  );
}

function words(field, at, shared) {
  const { path, value } = at;
  if (!isMap(value)) {
    const split = tool("DE·EN", say.bothLanguages, () => save(path, { de: value, en: value }), { class: "tool aside" });
    return text(field, at, shared, value && !at.compact && split);
  }
  const [first, second] = state.lang === "de" ? ["de", "en"] : ["en", "de"];
  const one = (code, other, id) => {
    const inner = { path: [...path, code], value: value[code], whenEmpty: () => save(path, value[other] ?? "") };
    const named = { ...shared, id, "aria-label": `${at.label} (${code})` };
    return text(field, inner, named, h("span", { class: "unit" }, code));
  };
  return [one(first, second, shared.id), one(second, first, null)];
}

function text(field, { path, value = "", fallback, whenEmpty }, shared, extra) {
  const lines = field.role === "markdown" || value.includes("\n");
  const suggestions = [...(field.suggestions ?? []), ...(field.role === "product" ? productNames() : [])];
  const asSource = field.name === "spacing" && value === "true";
  const worded = (one) => (suggestions.includes(one) ? choiceWord(one) : one);
  const meant = (typed) => suggestions.find((one) => worded(one) === typed) ?? typed;
  const props = { ...shared, ...typing(field, path, worded(value), { lines, whenEmpty, meant }), autocomplete: "off" };
  const list = suggestions.length > 0 && `${keyOf(path)} list`;
  const placeholder = typeof fallback === "string" ? worded(fallback) : null;
  const entry = state.typed.get(keyOf(path));
  const unit = entry && lacksUnit(entry.text) ? entry.unit : !props.value && !placeholder && hintOf(field.unit);
  const takesFile = field.role === "file" || field.role === "markdown";
  const dropped = (file) => attach(field, path, props.value, file);
  return h(
    "div",
    { class: classes("entry", lines && "lines"), ...(takesFile && dropping(dropped)) },
    lines
      ? h("textarea", { ...props, rows: Math.min(props.value.split("\n").length + 2, 24) })
      : h("input", { ...props, list, placeholder, spellcheck: String(field.kind === "words") }),
    list && h("datalist", { id: list }, suggestions.map((one) => h("option", { value: worded(one) }))),
    unit && h("span", { class: "unit" }, unit),
    PICKED.includes(field.role) && h("span", { class: "source" }, titleOfSource(field, props.value)),
    asSource && h("span", { class: "source" }, say.asSource),
    list && suggesting(path, suggestions),
    isOffered(field, path) && tool("↗", say.fromPosition, () => takeOffer(field, path)),
    takesFile && tool("⤒", field.role === "file" ? say.chooseFile : say.addImage, () => browse(dropped)),
    extra,
  );
}

// A datalist shows only what resembles the text in its field. This shows all.
function suggesting(path, suggestions) {
  const onchange = ({ target }) => save(path, target.value);
  return h(
    "select",
    { class: "suggest", value: "", tabindex: -1, "aria-label": say.usualValues, onchange },
    h("option", { value: "", hidden: true }),
    suggestions.map((one) => h("option", { value: one }, choiceWord(one))),
  );
}

function titleOfSource(field, text) {
  const id = field.role === "support" ? text.slice(0, text.lastIndexOf(".")) : text;
  return own(state.results?.positions, id)?.title;
}

const hintOf = (unit) => (unit === "mm" || unit === "m" ? "mm, cm, m" : unit);
const productNames = () => Object.keys(own(state.doc.data, "products") || {});
const isOffered = (field, path) => path[0] === "positions" && (PICKED.includes(field.role) || FORCES.includes(field.unit));

async function takeOffer(field, path) {
  const offer = await pickOffer({ role: field.role ?? "", name: field.name ?? "", unit: field.unit ?? "" });
  if (offer) save(path, offer.value);
}

function dropping(take) {
  return {
    ondragover: (event) => event.preventDefault(),
    ondrop(event) {
      const [file] = event.dataTransfer.files;
      if (!file) return;
      event.preventDefault();
      take(file);
    },
  };
}

function browse(take) {
  const input = Object.assign(document.createElement("input"), { type: "file" });
  input.onchange = () => input.files[0] && take(input.files[0]);
  input.click();
}

async function attach(field, path, before, file) {
  const shape = state.shape;
  try {
    const name = await upload(file);
    await save(path, field.role === "file" ? name : `${before.trimEnd()}\n\n![](${name})\n`.trimStart(), { shape });
  } catch (error) {
    report(error);
  }
}
