// Keeps the page and the file alike: changes go out one after the other, and results follow.

import { get, post } from "./api.js";
import { choose } from "./dialogs.js";
import { current, idOf, isMap, notify, positions, redraw, state } from "./state.js";
import { say } from "./words.js";

const PULSE = 1500;
let queue = Promise.resolve();

export function inTurn(work) {
  const done = queue.then(work);
  queue = done.catch(() => {});
  return done;
}

export function report(error) {
  if (error.kind !== "superseded" && error.name !== "AbortError") notify(error.message, "error");
}

export function take(doc, wanted = state.selected) {
  state.doc = doc;
  if (!wanted.page && doc.data) {
    const ids = positions().map(idOf);
    const found = ids[wanted.index] === wanted.id ? wanted.index : ids.indexOf(wanted.id);
    const index = found < 0 ? Math.min(wanted.index ?? 0, ids.length - 1) : found;
    wanted = index < 0 ? { page: "project" } : { id: ids[index], index };
  }
  select(wanted);
}

export function select(wanted) {
  const moved = wanted.id !== state.selected.id || wanted.page !== state.selected.page;
  state.selected = wanted;
  if (moved) {
    for (const kept of [state.typed, state.revealed, state.folded, state.sharing]) kept.clear();
    state.unfolded = false;
    history.replaceState(null, "", `#${new URLSearchParams(wanted.page ? wanted : { id: wanted.id })}`);
  }
  // The server works while the page is drawn.
  refresh();
  redraw();
}

export async function reload() {
  const doc = await get("document");
  if (doc.version !== state.doc?.version) state.shape++;
  take(doc);
}

// Resolves to saved, declined or failed. A `quiet` change asks nothing: it is repeated when the field is left.
export function send(route, body, { reshapes = true, quiet = false, then, shape = state.shape, field } = {}) {
  const attempt = async (more) => {
    if (shape !== state.shape) throw Object.assign(new Error(say.overtaken), { kind: "conflict" });
    try {
      return await post(route, { version: state.doc.version, ...body, ...more });
    } catch (error) {
      if (error.kind === "left") return (await choose(say.rename, error.message, { yes: say.renameAnyway })) && attempt({ anyway: true });
      // Enter takes the first: an anchor is there to keep values alike, and a default to be overridden.
      const [here, shared] = [say.onlyHere, say.everywhere];
      const answers = { shared: { shared, here }, inherited: { here, shared } }[error.kind];
      if (!answers) throw error;
      const where = state.sharing.has(field) ? "shared" : !quiet && (await choose(say.where, error.message, answers));
      if (field && where === "shared") state.sharing.add(field);
      return where && attempt({ where });
    }
  };
  state.saving++;
  const outcome = inTurn(async () => {
    try {
      const doc = await attempt();
      if (!doc) return "declined";
      if (reshapes) {
        state.shape++;
        state.revealed.clear();
        state.sharing.clear();
      }
      if (state.notice?.kind === "error") state.notice = null;
      take(doc, then);
      return "saved";
    } catch (error) {
      report(error);
      if (error.kind === "conflict") await reload().catch(report);
      return "failed";
    } finally {
      state.saving--;
      redraw();
    }
  });
  queueMicrotask(redraw);
  return outcome;
}

export const setValue = (path, value, options) => send("change", { path, value }, options);
export const insertItem = (path, value) => send("change", { verb: "insert", path, value });
export const moveItem = (path, index) => send("change", { verb: "move", path, index });

export function formKey() {
  const type = isMap(current()) ? String(current().type ?? "") : "";
  return JSON.stringify([state.selected.page ? "header" : "form", state.selected.page ?? type, state.lang]);
}

const loaded = new Set();

async function loadForm() {
  const key = formKey();
  if (loaded.has(key)) return;
  const [route, name] = JSON.parse(key);
  loaded.add(key);
  try {
    state.forms.set(key, await get(route, { name }));
  } catch (error) {
    if (error.kind === "offline") loaded.delete(key);
    else state.forms.set(key, { kind: "group", fields: [], unknown: true });
  }
  redraw();
}

let round = new AbortController();

// First the sheet in view, then all the others, whose results may add to that sheet.
async function refresh() {
  if (!state.doc?.data) return;
  round.abort();
  round = new AbortController();
  const [{ signal }, id] = [round, state.selected.id];
  const fetched = async (name, query) => {
    const answer = await get(name, query, signal);
    signal.throwIfAborted();
    state[name] = answer;
    redraw();
    return answer;
  };
  try {
    const [, sheet] = await Promise.all([loadForm(), id && fetched("sheet", { id })]);
    await fetched("results");
    if (sheet && !sheet.whole) await fetched("sheet", { id });
  } catch (error) {
    report(error);
  }
}

async function pulse() {
  if (!state.doc?.version || state.typed.size) return;
  const wasOffline = state.offline;
  const { version, outdated } = await get("pulse");
  if (version === state.doc.version && !outdated && !wasOffline) return;
  if (version !== state.doc.version) notify(say.reloaded);
  // The project's own types may have changed.
  loaded.clear();
  await reload();
}

export async function keepInStep() {
  await inTurn(pulse).catch((error) => (error.kind === "offline" ? redraw() : report(error)));
  setTimeout(keepInStep, PULSE);
}
