// The page as a whole.

import { travel } from "./actions.js";
import { get } from "./api.js";
import { button, classes, h, patch, tool } from "./dom.js";
import { formPane } from "./form.js";
import { archive, buildPdf } from "./jobs.js";
import { onKey, showKeys } from "./keyboard.js";
import { sheetPane, showSheet } from "./sheet.js";
import { sidebar } from "./sidebar.js";
import { startPage, unreadablePage } from "./start.js";
import { dismiss, drawWith, focusAwaited, redraw, state, unsaved, wording } from "./state.js";
import { inTurn, keepInStep, reload, report, take } from "./sync.js";
import { say } from "./words.js";

function speak(lang) {
  sessionStorage.lang = state.lang = lang;
  inTurn(reload).catch(report);
}

function topBar() {
  const { doc } = state;
  const language = (code) => button(code.toUpperCase(), () => speak(code), { "aria-pressed": String(state.lang === code) });
  const status = state.offline ? say.offline : unsaved() ? say.saving : say.saved;
  return h(
    "header",
    { class: "top" },
    h("span", { class: "brand" }, "calcdoc"),
    h("span", { class: "name", title: doc?.file }, wording(doc?.data?.project?.title)),
    h("span", { class: classes("status", state.offline && "fault") }, doc?.data && status),
    doc?.data && [
      tool("↶", say.undo, () => travel("undo"), { disabled: !doc.canUndo }),
      tool("↷", say.redo, () => travel("redo"), { disabled: !doc.canRedo }),
      tool("?", say.keys, showKeys),
    ],
    h("span", { class: "languages" }, language("de"), language("en")),
    doc?.data && [button(say.archive, archive, { title: "Alt+A" }), button("PDF", buildPdf, { class: "primary", title: `${say.buildPdf} (Ctrl+P)` })],
  );
}

function notice() {
  if (!state.notice) return null;
  const { text, kind, link } = state.notice;
  return h(
    "div",
    { class: classes("notice", kind), role: kind === "error" ? "alert" : "status" },
    h("span", null, text),
    link && h("a", { href: link, target: "_blank" }, say.openPdf),
    tool("×", say.close, dismiss),
  );
}

function body() {
  if (!state.doc) return null;
  if (state.doc.start) return startPage(begin);
  return state.doc.data ? h("div", { class: "panes" }, sidebar(), formPane(), sheetPane()) : unreadablePage();
}

let inView;

function draw() {
  document.documentElement.lang = state.lang;
  document.title = [wording(state.doc?.data?.project?.title), "calcdoc"].filter(Boolean).join(" – ");
  patch(document.getElementById("app"), [topBar(), body(), notice()].filter(Boolean));
  showSheet();
  focusAwaited();
  const chosen = document.querySelector(".position[aria-current]");
  if (chosen !== inView) (inView = chosen)?.scrollIntoView({ block: "nearest" });
}

function begin(doc) {
  const written = doc.data?.language && (/^(de|german)/i.test(doc.data.language) ? "de" : "en");
  state.lang = sessionStorage.lang ?? (written || state.lang);
  const { id, page } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  take(doc, id ? { id } : { page: ["defaults", "products"].includes(page) ? page : "project" });
}

drawWith(draw);
document.onkeydown = onKey;
window.onresize = redraw;
window.onbeforeunload = (event) => {
  if (unsaved() || state.held.size) event.preventDefault();
};
// A file that misses its field would otherwise replace the page.
for (const name of ["dragover", "drop"]) {
  window.addEventListener(name, (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
}
get("document").then(begin, report).then(keepInStep);
