// A plan's labels: a click places one, and dragging moves it.

import { pickOffer } from "./picker.js";
import { current, state } from "./state.js";
import { insertItem, send } from "./sync.js";
import { say } from "./words.js";

// In pixels: a hand that clicks moves less.
const LEAST_DRAG = 4;

const pageOf = (image) => image.alt.match(/\d+$/)[0];
const pathOf = (index) => ["positions", state.selected.index, "labels", index];

function placeOn(image, { clientX, clientY }) {
  const box = image.getBoundingClientRect();
  const share = (part, whole) => `${(100 * Math.min(Math.max(part / whole, 0), 1)).toFixed(1)} %`;
  return { x: share(clientX - box.left, box.width), y: share(clientY - box.top, box.height) };
}

export async function placeLabel(event) {
  const place = { page: pageOf(event.target), ...placeOn(event.target, event) };
  const offer = await pickOffer({ role: "position", name: "position" }, say.labelWhich);
  if (offer) insertItem(pathOf(current().labels?.length ?? 0), { position: offer.value, ...place });
}

export function dragLabel(start) {
  const label = start.target.closest(".foreign a");
  // On an older sheet, the labels may not be those of the file.
  if (!label || start.button || !state.sheet.current || state.sheet.version !== state.doc.version) return;
  const image = label.parentNode.querySelector("img");
  const onThisPage = current().labels.flatMap((one, index) => (+(one.page ?? pageOf(image)) === +pageOf(image) ? [index] : []));
  const path = pathOf(onThisPage[[...label.parentNode.querySelectorAll("a")].indexOf(label)]);
  let place;
  start.preventDefault();
  label.setPointerCapture(start.pointerId);
  label.ondragstart = () => false;
  label.onpointermove = (event) => {
    if (!place && Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) < LEAST_DRAG) return;
    place = placeOn(image, event);
    label.className = "dragged";
    Object.assign(label.style, { left: place.x.replace(" ", ""), top: place.y.replace(" ", "") });
  };
  label.onclick = (event) => {
    event.preventDefault();
    if (place) event.stopPropagation();
  };
  label.onpointerup = () => {
    label.onpointermove = label.onpointerup = null;
    const burst = crypto.randomUUID();
    for (const [name, value] of Object.entries(place ?? {})) {
      send("change", { path: [...path, name], value, burst, where: "here" }, { reshapes: false });
    }
  };
}
