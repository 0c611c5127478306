// The keyboard in the plan.

import { move, remove } from "../model/edits.js";
import { middle, plus, tidy } from "../model/geometry.js";
import { t } from "../texts.js";
import { TOOLS } from "./tools.js";

/** @typedef {import("./plan.js").Plan} Plan */

export const ARROWS = /** @type {Record<string, import("../model/geometry.js").Point>} */ ({
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
});

export const KEYS = [
  [
    Object.values(TOOLS)
      .map(({ key }) => key.toUpperCase())
      .join(" "),
    t("The tools, from the left"),
  ],
  ["← ↑ → ↓", t("Move the cursor or the selection 0.1 m; with Shift, 1 m")],
  ["Enter", t("Click at the cursor")],
  ["4,5   4,5<90   2; 3   @2; 3", t("A length towards the cursor, a length at an angle, a point, a step")],
  ["N   Shift+N   Ctrl+A", t("Select the next element, the previous one, all")],
  ["Delete", t("Delete the selection")],
  ["Ctrl+Z   Ctrl+Y", t("Undo, redo")],
  ["Page Up   Page Down   Home", t("Zoom in, out, to the whole storey")],
  [t("Right or middle button"), t("Drag to pan; the wheel zooms")],
  ["Alt", t("No snapping")],
];

/** @param {Plan} plan */
export function listenToKeys(plan) {
  plan.surface.element.addEventListener("keydown", (event) => {
    const act = event.ctrlKey || event.metaKey ? withControl(plan, event) : actionFor(plan, event);
    if (!act) return;
    event.preventDefault();
    act();
  });
}

/** @param {Plan} plan @param {KeyboardEvent} event */
function withControl(plan, event) {
  if (event.key === "@") return actionFor(plan, event); // AltGr, on a Swedish keyboard
  return (
    event.key === "a" && (() => plan.store.set({ tool: "select", selection: plan.store.shapes.map(({ ref }) => ref) }))
  );
}

/** @param {Plan} plan @param {KeyboardEvent} event @returns {(() => void) | undefined} */
function actionFor(plan, { key, shiftKey }) {
  const { store } = plan;
  const tool = Object.keys(TOOLS).find((name) => TOOLS[name].key === key.toLowerCase());
  if (tool) return () => plan.choose(tool);
  if (ARROWS[key]) return () => step(plan, plus([0, 0], ARROWS[key], shiftKey ? 1 : 0.1));
  if (/^[\d@.,-]$/.test(key)) return () => startTyping(key);
  if (key.toLowerCase() === "n") return () => selectNext(plan, shiftKey ? -1 : 1);
  if (key === "Delete" || key === "Backspace") return () => store.change((doc) => remove(doc, store.selectedPaths));
  return {
    Enter: () => plan.place(shiftKey),
    Escape: () => plan.cancel(),
    PageUp: () => plan.zoom(1.5),
    PageDown: () => plan.zoom(1 / 1.5),
    Home: () => plan.fit(),
  }[key];
}

/** @param {string} key */
function startTyping(key) {
  const box = /** @type {HTMLInputElement} */ (document.getElementById("typed"));
  box.focus({ preventScroll: true });
  box.value = key;
}

/** @param {Plan} plan @param {import("../model/geometry.js").Point} by */
function step(plan, by) {
  const { store } = plan;
  if (store.selected.length) return store.change((doc) => move(doc, store.selected, by));
  plan.aim(tidy(plus(plan.cursor, by)), false);
  plan.view.keepInSight(plan.cursor);
}

/** @param {Plan} plan @param {number} by */
function selectNext({ store, view }, by) {
  const index = store.shapes.indexOf(store.selected[0]);
  const next = store.shapes.at(index < 0 ? Math.min(by, 0) : (index + by) % store.shapes.length);
  if (!next) return;
  view.keepInSight(middle(next.polygon));
  store.set({ tool: "select", selection: [next.ref], hint: next.name });
}
