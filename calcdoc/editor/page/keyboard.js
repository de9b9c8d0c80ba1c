// Keys that work anywhere on the page.

import { addPosition, copyPosition, movePosition, reinforce, renamePosition, stepToPosition, travel } from "./actions.js";
import { dialog } from "./dialogs.js";
import { button, h } from "./dom.js";
import { archive, buildPdf, size } from "./jobs.js";
import { state } from "./state.js";
import { finishTyping } from "./typing.js";
import { say } from "./words.js";

const onPosition = (action) => () => state.selected.page || action();
const step = (by) => () => stepToPosition(by);
const move = (by) => onPosition(() => movePosition(state.selected.index + by));

// By key: the word for it, and what it does.
const KEYS = {
  "Ctrl+Z": ["undo", () => travel("undo")],
  "Ctrl+Y": ["redo", () => travel("redo")],
  "Ctrl+Shift+Z": ["redo", () => travel("redo")],
  "Ctrl+S": ["savesItself", () => {}],
  "Ctrl+P": ["buildPdf", buildPdf],
  "Alt+A": ["archive", archive],
  "Alt+N": ["newPosition", addPosition],
  "Alt+C": ["copy", onPosition(copyPosition)],
  "Alt+B": ["size", onPosition(size)],
  "Alt+V": ["takeScrews", onPosition(reinforce)],
  F2: ["rename", onPosition(renamePosition)],
  "Alt+↑": ["previous", step(-1)],
  "Alt+↓": ["next", step(1)],
  "Alt+Shift+↑": ["up", move(-1)],
  "Alt+Shift+↓": ["down", move(1)],
};

// Those that the list of positions answers.
const IN_THE_LIST = { Enter: ["toForm"], Delete: ["deleteInList"] };

export function onKey(event) {
  const key = { ArrowUp: "↑", ArrowDown: "↓" }[event.key] ?? event.key?.toUpperCase();
  const held = [(event.ctrlKey || event.metaKey) && "Ctrl", event.altKey && "Alt", event.shiftKey && "Shift"];
  const found = KEYS[[...held, key].filter(Boolean).join("+")];
  if (!found || !state.doc?.data || document.querySelector("dialog")) return;
  event.preventDefault();
  finishTyping();
  found[1]();
}

export function showKeys() {
  const row = ([key, [word]]) => h("tr", null, h("td", null, h("kbd", null, key)), h("td", null, say[word]));
  dialog(say.keys, ({ close }) =>
    h("div", null, h("table", null, Object.entries({ ...KEYS, ...IN_THE_LIST }).map(row)), h("footer", null, button(say.close, close))),
  );
}
