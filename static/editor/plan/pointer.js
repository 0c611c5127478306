// Mouse, pen and fingers in the plan.

import { finishTyping } from "../forms/controls.js";
import { move, movePoint } from "../model/edits.js";
import { bounds, distance, middle, minus, tidy } from "../model/geometry.js";
import { nearest, pick, REACH_PX } from "./snapping.js";

/** @typedef {import("./plan.js").Plan} Plan */
/** @typedef {import("../model/geometry.js").Point} Point */
/** @typedef {{to: (pixel: Point, event: PointerEvent) => void, end?: () => void}} Drag */

const CLICK_PX = 4;

/** @param {Plan} plan */
export function listenToPointer(plan) {
  const { surface, view, store } = plan;
  const { element } = surface;
  /** @type {Map<number, Point>} */
  const down = new Map();
  /** @type {{pixel: Point, event: PointerEvent, drag?: Drag} | null} */
  let press = null;
  /** @param {PointerEvent} event */
  function aim(event) {
    const snaps = !event.altKey && store.state.tool !== "select";
    plan.aim(tidy(view.point(surface.pixelOf(event))), snaps);
  }

  element.addEventListener("pointerdown", (event) => {
    finishTyping();
    element.setPointerCapture(event.pointerId);
    down.set(event.pointerId, surface.pixelOf(event));
    press = down.size === 1 ? { pixel: surface.pixelOf(event), event } : null;
  });
  element.addEventListener("pointermove", (event) => {
    const [pixel, before] = [surface.pixelOf(event), [...down.values()]];
    if (down.has(event.pointerId)) down.set(event.pointerId, pixel);
    if (down.size === 2) return pinch(plan, before, [...down.values()]);
    if (press && distance(press.pixel, pixel) > CLICK_PX) press.drag ??= dragFrom(plan, press.pixel, press.event);
    if (press?.drag) press.drag.to(pixel, event);
    else aim(event);
    surface.repaint();
  });
  for (const name of /** @type {const} */ (["pointerup", "pointercancel"])) {
    element.addEventListener(name, (event) => {
      down.delete(event.pointerId);
      if (name === "pointerup" && press?.drag) press.drag.end?.();
      else if (name === "pointerup" && press?.event.button === 0) {
        aim(event);
        plan.place(event.shiftKey || event.ctrlKey || event.metaKey);
      }
      press = plan.preview = plan.marquee = null;
      surface.repaint();
    });
  }
  element.addEventListener("contextmenu", (event) => event.preventDefault());
  element.addEventListener("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaMode ? 30 * event.deltaY : event.deltaY;
    plan.zoom(Math.exp(-pixels / 500), view.point(surface.pixelOf(event)));
  });
}

/** @param {Plan} plan @param {Point[]} before @param {Point[]} after */
function pinch(plan, before, after) {
  plan.view.pan(minus(middle(after), middle(before)));
  plan.zoom(distance(after[0], after[1]) / (distance(before[0], before[1]) || 1), plan.view.point(middle(after)));
}

/** @param {Plan} plan @param {Point} pixel @param {PointerEvent} event @returns {Drag} */
function dragFrom(plan, pixel, event) {
  const { store, view } = plan;
  if (event.button !== 0 || event.pointerType === "touch" || store.state.tool !== "select") return panning(plan, pixel);
  const [start, selected] = [view.point(pixel), store.given.readOnly ? [] : store.selected];
  const handles = selected.flatMap((shape) => (shape.kind === "columns" ? [] : [shape.points, ...shape.holes].flat()));
  const handle = nearest(handles, (each) => distance(each, start), REACH_PX / view.pixelsPerMetre);
  if (handle) return reshaping(plan, (doc, to) => movePoint(doc, store.selected, handle, to));
  const held = pick(start, selected, view.pixelsPerMetre);
  if (!held?.points.length) return boxing(plan, start, event.shiftKey);
  // It is the element's nearest point that snaps, not the place where it was grasped.
  const anchor = nearest(held.points, (each) => distance(each, start), Infinity) ?? start;
  return reshaping(plan, (doc, to) => move(doc, store.selected, minus(to, anchor)), minus(start, anchor));
}

/** @param {Plan} plan @param {Point} from @returns {Drag} */
function panning({ view }, from) {
  let last = from;
  return {
    to(pixel) {
      view.pan(minus(pixel, last));
      last = pixel;
    },
  };
}

/** @param {Plan} plan @param {(doc: any, to: Point) => any} edit @param {Point} offset @returns {Drag} */
function reshaping(plan, edit, offset = [0, 0]) {
  const { store, view } = plan;
  const chosen = new Set(store.selected);
  const others = store.shapes.filter((shape) => !chosen.has(shape));
  return {
    to(pixel, event) {
      plan.aim(minus(view.point(pixel), offset), !event.altKey, others);
      plan.preview = edit(store.state.doc, plan.cursor);
    },
    end: () => store.change((doc) => edit(doc, plan.cursor)),
  };
}

/** Selects what lies wholly inside. @param {Plan} plan @param {Point} start @param {boolean} adds @returns {Drag} */
function boxing(plan, start, adds) {
  const { store, view } = plan;
  return {
    to(pixel) {
      const end = view.point(pixel);
      plan.marquee = [start, [end[0], start[1]], end, [start[0], end[1]]];
    },
    end() {
      const [low, high] = bounds(plan.marquee ?? []);
      const inside = store.shapes.filter(({ box }) =>
        [0, 1].every((axis) => box[0][axis] >= low[axis] && box[1][axis] <= high[axis]),
      );
      store.set({ selection: [...new Set([...(adds ? store.state.selection : []), ...inside.map(({ ref }) => ref)])] });
    },
  };
}
