// The whole building seen from above at an angle, with the load path of what is selected.

import { COLOURS, Surface } from "../canvas.js";
import { button, h } from "../dom.js";
import { namesOnPath } from "../load_path.js";
import { direction, dot, heading, isInside, leftOf, middle, minus } from "../model/geometry.js";
import { showing, zoomButtons } from "../plan/panel.js";
import { View } from "../plan/view.js";
import { t } from "../texts.js";
import { solidsOf } from "./solids.js";

/** @typedef {import("../model/geometry.js").Point} Point */
/** @typedef {import("./solids.js").Solid} Solid */
/** @typedef {{solid: Solid, ring: Point[], light: number}} Face */

const TILT = heading(28);
/** Hue and saturation. @type {Record<string, string>} */
const TINTS = {
  walls: "20 32%",
  columns: "210 8%",
  beams: "155 25%",
  slabs: "210 30%",
  footings: "40 12%",
  chosen: "212 85%",
  path: "36 95%",
};

export class Axonometric {
  surface = new Surface(t("Axonometric view"), () => this.#paint());
  view = new View(this.surface);
  degrees = 30;
  /** From the back, in metres. @type {Face[] | null} */
  #faces = null;
  /** @type {Point | null} */
  #pivot = null;
  #isFitted = false;

  /** @param {import("../store.js").Store} store */
  constructor(store) {
    this.store = store;
    store.subscribe(({ doc, shown, storeyKey, tab }) => {
      if (doc || shown || storeyKey) this.#faces = null;
      if (tab) [this.#pivot, this.#faces, this.#isFitted] = [null, null, false];
      this.surface.repaint();
    });
    this.#listen();
  }

  /** @param {number} degrees */
  turn(degrees) {
    this.degrees += degrees;
    this.#faces = null;
    this.surface.repaint();
  }

  /** @param {number} factor @param {Point} [about] */
  zoom(factor, about) {
    this.view.zoom(factor, about);
    this.surface.repaint();
  }

  fit() {
    this.#isFitted = false;
    this.surface.repaint();
  }

  get faces() {
    this.#faces ??= this.#project();
    return this.#faces;
  }

  #project() {
    const { state, storey } = this.store;
    const top = state.shown.above ? Infinity : 3 * state.doc.storeys.indexOf(storey) + 2;
    const solids = solidsOf(state.doc).filter(({ layer }) => layer <= top);
    const right = heading(this.degrees);
    const away = leftOf(right);
    this.#pivot ??= middle(solids.map(({ polygon }) => polygon[0]));
    const pivot = this.#pivot;
    /** @param {Point} point @param {number} z @returns {Point} */
    const flat = (point, z) => [
      dot(minus(point, pivot), right),
      dot(minus(point, pivot), away) * TILT[1] + z * TILT[0],
    ];
    const ordered = solids.map((solid) => ({ solid, depth: dot(middle(solid.polygon), away) }));
    ordered.sort((a, b) => a.solid.layer - b.solid.layer || b.depth - a.depth);
    return ordered.flatMap(({ solid }) => {
      const { polygon, low, high } = solid;
      const sides = (low < high ? polygon : []).flatMap((from, index) => {
        const to = polygon[(index + 1) % polygon.length];
        const inward = leftOf(direction(from, to));
        const ring = [flat(from, low), flat(to, low), flat(to, high), flat(from, high)];
        return dot(inward, away) > 0 ? [{ solid, ring, light: Math.round(60 + 12 * dot(inward, right)) }] : [];
      });
      return [...sides, { solid, ring: polygon.map((point) => flat(point, high)), light: 80 }];
    });
  }

  #paint() {
    const { surface, view, store, faces } = this;
    if (!this.#isFitted) view.fit(faces.flatMap(({ ring }) => ring));
    this.#isFitted = true;
    const [chosen, onPath] = [new Set(store.state.selection), namesOnPath(store)];
    for (const { solid, ring, light } of faces) {
      const { kind, ref, name } = solid.shape;
      const mark = chosen.has(ref) ? "chosen" : onPath.has(name) ? "path" : "";
      const opacity = onPath.size && !mark ? 0.07 : kind === "slabs" ? 0.7 : 1;
      const colour = `hsl(${TINTS[mark || kind]} ${mark ? light - 10 : light}% / ${opacity})`;
      // An outline in the face's own colour hides the cuts.
      const edge =
        kind === "slabs" ? (mark ? COLOURS.ink : COLOURS.faint) : opacity === 1 && faces.length < 9000 ? colour : "";
      surface.polygon([ring.map(view.pixel)], colour, edge, 0.8);
    }
  }

  #listen() {
    const { surface, view, store } = this;
    const { element } = surface;
    let travelled = 0;
    element.addEventListener("pointerdown", (event) => {
      element.setPointerCapture(event.pointerId);
      travelled = 0;
    });
    element.addEventListener("pointermove", (event) => {
      if (!event.buttons) return;
      travelled += Math.hypot(event.movementX, event.movementY);
      if (event.buttons === 1) return this.turn(-event.movementX / 2);
      view.pan([event.movementX, event.movementY]);
      surface.repaint();
    });
    element.addEventListener("click", (event) => {
      if (travelled > 4) return;
      const point = view.point(surface.pixelOf(event));
      const solid = this.faces.findLast(({ ring }) => isInside(point, ring))?.solid;
      store.set(solid ? { storeyKey: solid.storey._key, selection: [solid.shape.ref] } : { selection: [] });
    });
    element.addEventListener("contextmenu", (event) => event.preventDefault());
    element.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.zoom(Math.exp(-Math.sign(event.deltaY) / 6), view.point(surface.pixelOf(event)));
    });
    element.addEventListener("keydown", ({ key }) => this.turn({ ArrowLeft: 15, ArrowRight: -15 }[key] ?? 0));
  }

  panel() {
    const { store } = this;
    const turns = [button(t("Turn left"), () => this.turn(30)), button(t("Turn right"), () => this.turn(-30))];
    return h(
      "div",
      { class: "panel" },
      h("div", { class: "heading" }, h("div", { class: "switch" }, turns), zoomButtons(this)),
      h("div", { class: "surface", key: "axonometric", ref: this.surface.mount }),
      h(
        "div",
        { class: "padded ruled actions under" },
        h("p", { class: "hint help" }, t("Drag to turn. Click an element to select it.")),
        showing(store, "above", t("Storeys above")),
        showing(store, "loadPath", t("Load path")),
      ),
    );
  }
}
