// The right pane: the position's sheet under its refusals, or the list of all results.

import { selectPosition } from "./actions.js";
import { button, classes, h } from "./dom.js";
import { dragLabel, placeLabel } from "./labels.js";
import { badge, pageOf, ratingOf, titleOf } from "./sidebar.js";
import { current, faults, focusField, idOf, positions, state, upToDate } from "./state.js";
import { select } from "./sync.js";
import { say } from "./words.js";

// In pixels: the sheet's text with its margins.
const SHEET_WIDTH = 700;
const MOST_FAULTS = 6;
const STRETCH = 12;

const isOwn = (fault) => fault.path[0] === "positions" && fault.path[1] === state.selected.index;
const showsSheet = () => !state.selected.page && current()?.type !== "chapter";
const sheetInView = () => (showsSheet() && state.sheet?.id === state.selected.id ? state.sheet : null);

export function sheetPane() {
  const sheet = sheetInView();
  const busy = showsSheet() ? sheet?.version !== state.doc.version : !upToDate();
  const isOld = sheet && !sheet.current;
  const remark = sheet?.unprintable ?? (isOld && (sheet.html ? say.lastGood : say.noSheet));
  const frame = { title: say.sheet, sandbox: "allow-same-origin", srcdoc: "<!DOCTYPE html>", onload: showSheet };
  return h(
    "aside",
    { class: classes("sheet", isOld && "outdated"), "aria-busy": String(busy) },
    (remark || !showsSheet() || faults().some(isOwn)) && refusals(remark),
    h("iframe", { ...frame, hidden: !sheet?.html }),
    !showsSheet() && overview(),
  );
}

function refusals(remark) {
  const found = faults().some(isOwn) ? faults().filter(isOwn) : faults();
  const visit = ({ path }) => {
    if (pageOf(path)) select({ page: pageOf(path) });
    else selectPosition(path[1]);
    focusField(path);
  };
  return (
    (found.length > 0 || remark) &&
    h(
      "div",
      { class: "refusals" },
      remark && h("b", null, remark),
      found.slice(0, MOST_FAULTS).map((fault) => button(fault.message, () => visit(fault))),
      found.length > MOST_FAULTS && h("span", null, say.moreFaults(found.length - MOST_FAULTS)),
    )
  );
}

function overview() {
  const row = (position, index) => {
    const rating = ratingOf(idOf(position));
    const isChapter = position?.type === "chapter";
    return h(
      "tr",
      { class: isChapter ? "chapter" : null, onclick: () => selectPosition(index) },
      h("td", null, idOf(position)),
      h("td", null, titleOf(position)),
      h("td", null, rating?.chosen),
      h("td", null, rating?.eta != null && h("meter", { max: 1, value: Math.min(rating.eta, 1), class: rating.status })),
      h("td", null, badge(position, index)),
    );
  };
  const heads = ["Pos.", say.title, say.chosen, say.utilisation, ""].map((text) => h("th", null, text));
  const table = h("table", null, h("thead", null, h("tr", null, heads)), h("tbody", null, positions().map(row)));
  return h("div", { class: classes("overview", !upToDate() && "old") }, h("h2", null, say.overview), table);
}

// The frame runs no scripts. Its content is exchanged in place, so that it keeps its scroll position.
export function showSheet() {
  const [frame, sheet] = [document.querySelector(".sheet iframe"), sheetInView()];
  const page = frame?.contentDocument;
  if (!page?.body || !sheet?.html) return;
  page.documentElement.style.zoom = Math.min(frame.clientWidth / (SHEET_WIDTH + 16), 1.35);
  // A label that was dragged stays where it is until the next sheet comes.
  if (page.shown === sheet || (page.shown?.html === sheet.html && !page.querySelector(".dragged"))) return;
  const fresh = new DOMParser().parseFromString(sheet.html, "text/html");
  const style = fresh.querySelector("style");
  style.append(".alone section { margin: 0 auto } .stretch { content-visibility: auto; margin: 0 -3mm; padding: 0 3mm } .foreign img { cursor: crosshair } .foreign a { cursor: move; touch-action: none }");
  if (!page.shown) page.head.append(Object.assign(page.createElement("link"), { rel: "stylesheet", href: "fonts.css" }));
  if (page.querySelector("style")?.textContent !== style.textContent) {
    page.querySelector("style")?.remove();
    page.head.append(style);
  }
  page.body.className = "alone";
  page.body.replaceChildren(inStretches(fresh.querySelector("main"), page.shown?.id === sheet.id ? page.body : null));
  if (page.shown?.id !== sheet.id) frame.contentWindow.scrollTo(0, 0);
  page.shown = sheet;
  page.onclick = clicked;
  page.onpointerdown = dragLabel;
  page.onkeydown = document.onkeydown;
}

// The browser lays out only the stretches in view. The others keep the heights that they had `before`.
function inStretches(main, before) {
  const heights = [...(before?.querySelectorAll(".stretch") ?? [])].map((one) => one.offsetHeight);
  for (const sheet of main.querySelectorAll(".sheet")) {
    const lines = [...sheet.children];
    for (let start = 0; start < lines.length; start += STRETCH) {
      const stretch = sheet.appendChild(Object.assign(sheet.ownerDocument.createElement("div"), { className: "stretch" }));
      stretch.style.containIntrinsicHeight = `auto ${heights.shift() ?? 40 * STRETCH}px`;
      stretch.append(...lines.slice(start, start + STRETCH));
    }
  }
  return main;
}

// As the report spells the address of a position.
const addressOf = (position) => `#pos-${idOf(position).replace(/\W/gu, (sign) => `.${sign.codePointAt(0).toString(16)}.`)}`;

function clicked(event) {
  const link = event.target.closest("a")?.getAttribute("href");
  event.preventDefault();
  if (event.target.matches(".foreign img")) return placeLabel(event);
  if (!link?.startsWith("#")) return;
  const line = event.currentTarget.getElementById(link.slice(1));
  if (line) line.scrollIntoView({ block: "center" });
  else selectPosition(positions().findIndex((one) => addressOf(one) === link));
}
