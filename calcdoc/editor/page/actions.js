// What can be done with whole positions, and undoing.

import { get } from "./api.js";
import { askForLine, choose } from "./dialogs.js";
import { pickType } from "./gallery.js";
import { focusInForm, idOf, positions, state } from "./state.js";
import { inTurn, moveItem, report, select, send, setValue } from "./sync.js";
import { finishTyping } from "./typing.js";
import { say } from "./words.js";

export function nextName(name, taken) {
  const digits = /\d+$/;
  do name = digits.test(name) ? name.replace(digits, (n) => String(+n + 1).padStart(n.length, "0")) : `${name}1`;
  while (taken.includes(name));
  return name;
}

const ids = () => positions().map(idOf);

export async function addPosition() {
  const index = state.selected.page ? positions().length : state.selected.index + 1;
  const before = positions()[index - 1];
  const chosen = await pickType(nextName(before?.type === "chapter" ? `${idOf(before)}.0` : idOf(before), ids()));
  if (!chosen) return;
  const then = { id: idOf(chosen), index };
  if ((await send("add", { ...chosen, index }, { then })) === "saved") focusInForm();
}

export async function copyPosition() {
  const { id: old, index } = state.selected;
  const id = await askForLine(say.copy, say.number, nextName(old, ids()));
  if (id && (await send("copy", { index, id }, { then: { id, index: index + 1 } })) === "saved") focusInForm();
}

export async function renamePosition() {
  const { id: old, index } = state.selected;
  const id = await askForLine(say.rename, say.number, old, say.referencesFollow);
  if (id) send("rename", { index, id }, { then: { id, index } });
}

export async function deletePosition() {
  const [{ id, index }, shape] = [state.selected, state.shape];
  const takers = await inTurn(() => get("dependents", { index, version: state.doc.version })).catch(report);
  if (!takers) return;
  const text = [takers.positions.length ? say.takenBy(takers.positions.join(", ")) : say.takenByNone, ...takers.tables].join("\n");
  if (await choose(say.deleteTitle(id), text, { yes: say.delete })) setValue(["positions", index], "", { shape });
}

export function movePosition(to, from = state.selected.index) {
  if (to >= 0 && to < positions().length && to !== from) moveItem(["positions", from], to);
}

export function selectPosition(index) {
  finishTyping();
  if (index in positions()) select({ id: idOf(positions()[index]), index });
}

// The focus stays in the same field, or in the list.
export function stepToPosition(by) {
  const [field, inList] = ["[data-field]", ".position"].map((place) => document.activeElement.closest(place));
  selectPosition((state.selected.index ?? -1) + by);
  if (field) focusInForm(...JSON.parse(field.dataset.field).slice(1));
  else if (inList) document.querySelector(".position[aria-current]")?.focus();
}

export const suggested = () => state.sheet?.id === state.selected.id && state.sheet?.suggestion;

export function reinforce() {
  if (suggested() && state.sheet.version === state.doc.version) send("reinforce", { index: state.selected.index });
}

export async function travel(route) {
  finishTyping();
  await inTurn(() => {});
  const [before, inView] = [positions().map((one) => JSON.stringify(one)), state.selected.id];
  if ((await send(route, {})) !== "saved" || state.selected.id !== inView) return;
  // Show what has been undone, unless it is in view.
  const changed = positions().flatMap((one, index) => (before.includes(JSON.stringify(one)) ? [] : [index]));
  if (changed.length && !changed.includes(state.selected.index)) selectPosition(changed[0]);
}
