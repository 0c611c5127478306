// Ties the view of a sheet to its form. The form holds the state, so typing and clicking do the same.

import { translator } from "../editor/words.js";
import { swedish } from "./sv.js";
import { distance, Viewer } from "./viewer.js";

const t = translator(swedish);
const form = /** @type {HTMLFormElement} */ (document.getElementById("sheet-form"));
const svg = /** @type {SVGSVGElement} */ (document.querySelector("#sheet-view"));
const readout = /** @type {HTMLElement} */ (document.getElementById("scale-found"));

/** @param {string} name */
const field = (name) => /** @type {HTMLInputElement} */ (form.elements.namedItem(name));
/** NaN if it is empty or no number. @param {string} name */
const read = (name) => Number(field(name).value.trim().replace(",", ".").replace("−", "-") || Number.NaN);
/** @param {number} value @param {number} decimals */
const shown = (value, decimals) =>
  value.toLocaleString(document.documentElement.lang, { maximumFractionDigits: decimals, useGrouping: false });

function points() {
  return [1, 2].map((number) => {
    const [x, y] = [read(`u${number}_px`), read(`v${number}_px`)];
    return Number.isFinite(x + y) ? { x, y } : null;
  });
}

const angle = () => (Number.isFinite(read("angle_deg")) ? read("angle_deg") : 0);
let next = points()[0] && !points()[1] ? 1 : 0;

const viewer = new Viewer(svg, ({ x, y }) => {
  if (field("distance_m").matches(":disabled")) return;
  field(`u${next + 1}_px`).value = shown(x, 1);
  field(`v${next + 1}_px`).value = shown(y, 1);
  next = 1 - next;
  update();
});

function update() {
  const [first, second] = points();
  viewer.show([first, second], angle());
  for (const [index, button] of document.querySelectorAll("[data-point]").entries()) {
    button.setAttribute("aria-pressed", String(index === next));
  }
  /** @type {HTMLButtonElement} */ (document.getElementById("level")).disabled = !(first && second);
  const scale = first && second ? read("distance_m") / distance(first, second) : 0;
  const sizes = {
    mm: shown(scale * 1000, 1),
    width: shown(scale * viewer.width, 1),
    height: shown(scale * viewer.height, 1),
  };
  const isScaled = scale > 0 && Number.isFinite(scale);
  readout.textContent = isScaled ? t("One pixel is {mm} mm. The sheet covers {width} × {height} m.", sizes) : "";
}

/** @param {number} degrees */
function turnTo(degrees) {
  field("angle_deg").value = shown(degrees - 360 * Math.round(degrees / 360), 4);
  update();
}

/** By the smaller of the two turns that do it. */
function level() {
  const [first, second] = points();
  if (!first || !second) return;
  const slope = (Math.atan2(second.y - first.y, second.x - first.x) * 180) / Math.PI;
  turnTo(slope + 180 * Math.round((angle() - slope) / 180));
}

/** @param {string} selector @param {(data: DOMStringMap) => void} act */
function onClick(selector, act) {
  for (const button of /** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(selector))) {
    button.addEventListener("click", () => act(button.dataset));
  }
}

onClick("[data-point]", ({ point }) => {
  next = Number(point);
  update();
});
onClick("[data-zoom]", ({ zoom }) => viewer.zoomBy(Number(zoom)));
onClick("[data-turn]", ({ turn }) => turnTo(angle() + Number(turn)));
onClick("#fit", () => viewer.fit());
onClick("#level", level);
form.addEventListener("input", update);
update();
