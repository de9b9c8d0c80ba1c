// The left pane: the project's pages, and its positions with their utilisations.

import { addPosition, deletePosition, movePosition, selectPosition } from "./actions.js";
import { matches } from "./dialogs.js";
import { button, classes, h } from "./dom.js";
import { faultsUnder } from "./fields.js";
import { faults, focusInForm, idOf, own, positions, redraw, state, upToDate, wording } from "./state.js";
import { select } from "./sync.js";
import { say } from "./words.js";

const PAGES = ["project", "defaults", "products"];
const WORTH_A_FILTER = 12;
let dragged;

export const pageOf = (path) => (path[0] === "positions" && path.length > 1 ? null : PAGES.includes(path[0]) ? path[0] : "project");

// The sheet in view is ahead of the other results.
export function ratingOf(id) {
  const { sheet } = state;
  return sheet?.id === id && !upToDate() ? sheet.rating : own(state.results?.positions, id);
}

export const titleOf = (position) => wording(position?.title) || ratingOf(idOf(position))?.title || wording(position?.type);

export function badge(position, index) {
  const rating = ratingOf(idOf(position));
  if (!rating) {
    const refused = faultsUnder(["positions", index]).length > 0;
    const title = refused ? say.refused : say.notCalculated;
    return h("span", { class: classes("badge", refused && "refused"), title }, refused ? "!" : state.results && "–");
  }
  const sign = { fail: "✕ ", out_of_scope: "⚠ " }[rating.status] ?? "";
  const text = sign + rating.shown + (rating.reserved ? "*" : "");
  return h("span", { class: classes("badge", rating.status), title: rating.verdict }, text);
}

function entry(position, index) {
  const chosen = !state.selected.page && state.selected.index === index;
  const content = [h("b", null, idOf(position)), h("span", { class: "title" }, titleOf(position)), badge(position, index)];
  return button(content, () => selectPosition(index), {
    key: idOf(position),
    class: classes("position", position?.type === "chapter" && "chapter"),
    title: titleOf(position),
    "aria-current": chosen && "true",
    tabindex: chosen || (state.selected.page && !index) ? 0 : -1,
    draggable: "true",
    ondragstart: () => (dragged = index),
    ondragend: () => (dragged = undefined),
    ondragover: () => dragged === undefined,
    ondrop: () => movePosition(index, dragged),
  });
}

function onkeydown(event) {
  const action = { Enter: focusInForm, Delete: deletePosition }[event.key];
  if (action) {
    event.preventDefault();
    event.target.click();
    return void action();
  }
  const step = !event.altKey && { ArrowDown: "nextElementSibling", ArrowUp: "previousElementSibling" }[event.key];
  if (!step) return;
  event.preventDefault();
  event.target[step]?.focus();
  document.activeElement.click();
}

export function sidebar() {
  const page = (name) => {
    const refused = faults().some((fault) => pageOf(fault.path) === name);
    return button([say[name], refused && h("span", { class: "badge refused" }, "!")], () => select({ page: name }), {
      "aria-current": state.selected.page === name && "true",
    });
  };
  const oninput = ({ target }) => ((state.filter = target.value), redraw());
  const listed = (one, index) => matches(state.filter, idOf(one), titleOf(one)) && entry(one, index);
  return h(
    "nav",
    { class: "sidebar", "aria-label": say.positions },
    h("div", { class: "pages" }, PAGES.map(page)),
    (positions().length > WORTH_A_FILTER || state.filter) &&
      h("input", { type: "search", placeholder: say.search, "aria-label": say.search, value: state.filter, oninput }),
    h("div", { class: classes("positions", !upToDate() && "old"), onkeydown }, positions().map(listed)),
    button(`+ ${say.position}`, addPosition, { class: "add", title: `${say.newPosition} (Alt+N)` }),
  );
}
