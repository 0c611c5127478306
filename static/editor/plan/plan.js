// The plan: what is being drawn in it, and what the pointer and the keys can ask of it.

import { COLOURS, Surface } from "../canvas.js";
import { move } from "../model/edits.js";
import { distance, middle, minus } from "../model/geometry.js";
import { shapesOf } from "../model/shapes.js";
import { showRounded } from "../numbers.js";
import { ask } from "../saving/server.js";
import { t } from "../texts.js";
import { paintHandle, paintStorey } from "./painting.js";
import { pick, snap } from "./snapping.js";
import { TOOLS } from "./tools.js";
import { typedPoint } from "./typing.js";
import { cornersOf, underlaysOf } from "./underlays.js";
import { View } from "./view.js";

/** @typedef {import("../model/geometry.js").Point} Point */

export class Plan {
  surface = new Surface(t("Plan"), () => this.#paint());
  view = new View(this.surface);
  /** The points given to the tool so far. @type {Point[]} */
  drawn = [];
  /** @type {Point} */
  cursor = [0, 0];
  isHeld = false;
  /** The document as a drag would leave it. @type {import("../model/paths.js").Draft | null} */
  preview = null;
  /** @type {Point[] | null} */
  marquee = null;
  #isFitted = false;

  /** @param {import("../store.js").Store} store */
  constructor(store) {
    this.store = store;
    store.subscribe(({ tool, storeyKey, sought, doc }) => {
      if (tool || storeyKey) this.drawn = [];
      if (storeyKey && store.state.tool === "footing" && store.storey !== store.state.doc.storeys[0])
        this.choose("select");
      if (sought && store.selected.length) this.view.keepInSight(middle(store.selected[0].polygon));
      if (store.state.tool === "rooms" && (tool || storeyKey || doc)) this.#findRooms();
      this.surface.repaint();
    });
  }

  get below() {
    const { state, storey } = this.store;
    return state.shown.below ? shapesOf(state.doc, state.doc.storeys[state.doc.storeys.indexOf(storey) - 1]) : [];
  }

  /** @param {string} tool */
  choose(tool) {
    const { given, state, storey } = this.store;
    if (given.readOnly) return;
    const storeyKey = (tool === "footing" ? state.doc.storeys[0] : storey)._key;
    this.store.set({ tool, storeyKey, hint: "", selection: [], rooms: [] });
    this.surface.element.focus({ preventScroll: true });
  }

  fit() {
    const own = [...this.store.shapes, ...this.below].flatMap((shape) => shape.box);
    this.view.fit(own.length ? own : underlaysOf(this.store).flatMap(cornersOf));
    this.surface.repaint();
  }

  /** @param {number} factor @param {Point} [about] */
  zoom(factor, about) {
    this.view.zoom(factor, about);
    this.surface.repaint();
  }

  /** @param {Point} point @param {boolean} snaps @param {import("../model/shapes.js").Shape[]} to */
  aim(point, snaps, to = this.store.shapes) {
    const found = snaps
      ? snap(point, [...to, ...this.below], this.drawn, this.view.pixelsPerMetre)
      : { point, isHeld: false };
    [this.cursor, this.isHeld] = [found.point, found.isHeld];
    this.surface.repaint();
  }

  /** A click at the cursor. @param {boolean} adds */
  place(adds = false) {
    const { store } = this;
    const { place } = TOOLS[store.state.tool];
    if (place) return store.set({ hint: place(this, this.cursor) ?? "" });
    const ref = pick(this.cursor, store.shapes, this.view.pixelsPerMetre)?.ref;
    const kept = adds ? store.state.selection : [];
    store.set({
      selection: !ref || kept.includes(ref) ? kept.filter((each) => each !== ref) : [...kept, ref],
      hint: "",
    });
  }

  /** With a selection, a step moves it. False if the text is no point. @param {string} text */
  enter(text) {
    const { store } = this;
    const moves = store.state.tool === "select" && store.selected.length > 0 && /[@<]/.test(text);
    const point = typedPoint(text, moves ? [0, 0] : this.drawn.at(-1), this.cursor);
    if (typeof point === "string") {
      store.set({ hint: point });
      return false;
    }
    if (moves) {
      store.change((doc) => move(doc, store.selected, point));
    } else {
      this.aim(point, false);
      this.view.keepInSight(point);
      this.place();
    }
    return true;
  }

  /** Ends the run; failing that, the tool. */
  cancel() {
    if (!this.drawn.length && this.store.state.tool !== "select") return this.choose("select");
    this.drawn = [];
    this.store.set({ selection: [], hint: "" });
  }

  async #findRooms() {
    const { store } = this;
    const { storey } = store;
    const found = await ask("POST", `${store.given.url}rooms/`, { storey }).catch(() => null);
    if (store.storey !== storey) return;
    store.set(found ? { rooms: found.rooms } : { hint: t("The server did not answer. Try again.") });
  }

  #paint() {
    const { surface, view, cursor, drawn } = this;
    if (!this.#isFitted) this.fit();
    this.#isFitted = true;
    paintStorey(this);
    if (this.marquee) surface.polygon([this.marquee.map(view.pixel)], `${COLOURS.chosen}1a`, COLOURS.chosen);
    const [u, v] = view.pixel(cursor);
    const last = drawn.at(-1);
    if (last) {
      const [dx, dy] = minus(cursor, last);
      const degrees = showRounded((Math.atan2(dy, dx) * 180) / Math.PI, 1);
      surface.line([...drawn, cursor].map(view.pixel), COLOURS.chosen, 2);
      surface.label(
        `${showRounded(distance(last, cursor), 3)} m  ${degrees}°`,
        [u + 56, v - 18],
        "#fff",
        COLOURS.chosen,
      );
    }
    if (this.store.state.tool !== "select" || surface.element.matches(":focus-visible")) {
      surface.pen.fillStyle = COLOURS.chosen;
      surface.pen.fillRect(u - 12, v - 0.5, 24, 1);
      surface.pen.fillRect(u - 0.5, v - 12, 1, 24);
      if (this.isHeld) paintHandle(this, cursor, COLOURS.path);
    }
    surface.label(cursor.map((value) => showRounded(value, 3)).join("; "), [surface.width - 70, surface.height - 16]);
  }
}
