// All that the page knows. The project file is the truth; this is its latest copy.

export const state = {
  lang: navigator.language.startsWith("de") ? "de" : "en",
  doc: null,
  results: null,
  sheet: null,
  forms: new Map(),
  // Either {id, index} of a position, or {page} for the project's data, defaults or products.
  selected: { page: "project" },
  filter: "",
  // By field: what is being typed, what could not be saved, and which keys are shown without a value.
  typed: new Map(),
  held: new Map(),
  revealed: new Map(),
  // The fields of this form that were said to change for all that share them.
  sharing: new Set(),
  folded: new Set(),
  unfolded: false,
  // Counts the changes after which an index in a path may mean something else.
  shape: 0,
  saving: 0,
  notice: null,
  offline: false,
};

let draw = () => {};
let drawing = false;
export const drawWith = (drawer) => (draw = drawer);

// Removing a field that has the focus makes it save, which asks to draw again.
export function redraw() {
  if (drawing) return queueMicrotask(redraw);
  drawing = true;
  try {
    draw();
  } finally {
    drawing = false;
  }
}

export const isMap = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const positions = () => (Array.isArray(state.doc?.data?.positions) ? state.doc.data.positions : []);
export const idOf = (position) => String(position?.id ?? "").trim().replace(/\s+/g, " ");
export const current = () => (state.selected.page ? undefined : positions()[state.selected.index]);
export const wording = (words) => String((isMap(words) ? words[state.lang] : words) ?? "");
export const startsWith = (path, start) => start.every((name, index) => path[index] === name);
export const upToDate = () => state.results?.version === state.doc?.version;
export const own = (map, name) => (isMap(map) && Object.hasOwn(map, name) ? map[name] : undefined);

export const unsaved = () => state.saving > 0 || [...state.typed.values()].some((one) => one.saved !== one.text);

// The sheet in view is ahead of the other results.
export function faults() {
  const ahead = !upToDate() && state.sheet && state.sheet.id === state.selected.id;
  return (ahead ? state.sheet : state.results)?.faults ?? [];
}

// It stays the same when the position moves.
export const keyOf = (path) => JSON.stringify(path[0] === "positions" ? [state.selected.id, ...path.slice(2)] : path);

export function reveal(path, ...names) {
  const known = state.revealed.get(keyOf(path)) ?? new Set();
  state.revealed.set(keyOf(path), known);
  for (const name of names) known.add(name);
  return known;
}

export function notify(text, kind = "info", link = null) {
  const notice = (state.notice = { text, kind, link });
  if (kind === "info" && !link) setTimeout(() => state.notice === notice && dismiss(), 8000);
  redraw();
}

export function dismiss() {
  state.notice = null;
  redraw();
}

export function focusField(path) {
  for (let length = path.length; length > 0; length--) {
    const holder = document.querySelector(`[data-field="${CSS.escape(keyOf(path.slice(0, length)))}"]`);
    const control = holder?.querySelector("input:not([type=file]), select, textarea") ?? holder?.querySelector("button");
    if (!control) continue;
    control.focus();
    return control;
  }
}

let awaited;

// A position's form may still be on its way. If it lacks that field, its title gets the focus.
export function focusInForm(...keys) {
  awaited = { id: state.selected.id, keys };
  redraw();
}

export function focusAwaited() {
  if (!awaited || document.querySelector(".form[aria-busy=true]")) return;
  const [{ id, keys }, path] = [awaited, ["positions", state.selected.index]];
  awaited = undefined;
  if (id !== state.selected.id || document.activeElement.closest(".fields, dialog")) return;
  const control = focusField([...path, ...keys]) ?? focusField([...path, "title"]);
  if (control?.tagName === "INPUT") control.select();
}
