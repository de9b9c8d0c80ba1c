// The steps of `custom`: their kinds with the keys that each starts with, and each formula as it is set.

import { classes, h } from "./dom.js";
import { own, state } from "./state.js";
import { say } from "./words.js";

export const STEP_KEYS = {
  given: ["text"],
  calc: ["text", "unit"],
  verify: ["text"],
  limit: ["text"],
  heading: [],
};

// The model's label ends in an example, which above a field would pass for its value.
export function stepField(field) {
  const label = say.steps[field.name] ?? say.stepDetails[field.name];
  return label ? { ...field, label, default: field.label.split(": ")[1] } : field;
}

export function formulaOf(steps, index) {
  const step = steps[index];
  const sheet = state.sheet?.id === state.selected.id ? state.sheet : null;
  const count = steps.slice(0, index).filter((one) => own(one, "verify")).length;
  const name = own(step, "verify") ? `#${count}` : String(own(step, "calc") ?? own(step, "lookup") ?? "").split("=")[0];
  const drawing = own(sheet?.formulas, name.trim());
  return drawing && h("div", { class: classes("formula", "drawing", sheet.version !== state.doc.version && "old"), drawing });
}
