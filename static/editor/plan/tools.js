// What each tool makes of the points that it is given.

import { add } from "../model/edits.js";
import { along, direction, distance, isInside, middle, plus } from "../model/geometry.js";
import { append } from "../model/paths.js";
import { addFootings } from "../model/templates.js";
import { rounded } from "../numbers.js";
import { t } from "../texts.js";
import { pick } from "./snapping.js";
import { underlaysOf } from "./underlays.js";

/** @typedef {import("../model/geometry.js").Point} Point */
/** @typedef {import("../store.js").Store} Store */
/** @typedef {import("./plan.js").Plan} Plan */
/**
 * @typedef {object} Tool
 * @property {string} label
 * @property {string} key
 * @property {string} help
 * @property {string} [kind] Whose template it uses.
 * @property {(plan: Plan, point: Point) => string | undefined} [place] Gives what is wrong, if anything.
 */

const SHORTEST_M = 0.01;

/** An element traced over one drawing points at that drawing. @param {Store} store @param {string} kind @param {Record<string, any>[]} records @param {(string | number)[]} owner */
function draw(store, kind, records, owner = ["storeys", store.storey._key]) {
  const sheets = store.state.shown.underlay ? underlaysOf(store) : [];
  const template = { ...(sheets.length === 1 ? { drawing: sheets[0].number } : {}), ...store.state.templates[kind] };
  store.change((doc) =>
    records.reduce((changed, record) => add(changed, [...owner, kind], { ...template, ...record }), doc),
  );
}

/** @param {Store} store @param {Point[][]} rooms */
export function acceptRooms(store, rooms) {
  store.set({ rooms: store.state.rooms.filter((room) => !rooms.includes(room)) });
  draw(
    store,
    "slabs",
    rooms.map((outline_m) => ({ outline_m })),
  );
}

/** One after another, until they close. @param {string} kind @returns {Tool["place"]} */
const chain = (kind) => (plan, point) => {
  const [first, last] = [plan.drawn[0], plan.drawn.at(-1)];
  const isOver = last && [first, last].some((each) => distance(each, point) < SHORTEST_M);
  if (last && distance(last, point) >= SHORTEST_M) draw(plan.store, kind, [{ from_m: last, to_m: point }]);
  plan.drawn = isOver ? [] : [...plan.drawn, point];
  return undefined;
};

/** Ends on its first or last point. @param {(plan: Plan, corners: Point[]) => string | undefined} finish @returns {Tool["place"]} */
const outline = (finish) => (plan, point) => {
  const corners = plan.drawn;
  const isRepeated =
    corners.length && [corners[0], corners[corners.length - 1]].some((each) => distance(each, point) < SHORTEST_M);
  if (isRepeated && corners.length < 3) return t("An outline needs three corners.");
  plan.drawn = isRepeated ? [] : [...corners, point];
  return isRepeated ? finish(plan, corners) : undefined;
};

/** @param {Plan} plan @param {Point} point */
function opening(plan, point) {
  const { store, view, drawn } = plan;
  const wall = pick(drawn[0] ?? point, store.shapes, view.pixelsPerMetre, ["walls"]);
  if (!wall) return t("There is no wall there.");
  const [from, to] = wall.points;
  if (!drawn.length) {
    plan.drawn = [plus(from, direction(from, to), along(point, wall.points))];
    return undefined;
  }
  // An edge may lie where two walls meet, so the opening's middle says which is meant.
  const host = pick(middle([drawn[0], point]), store.shapes, view.pixelsPerMetre, ["walls"]) ?? wall;
  const [near, far] = [drawn[0], point].map((each) => along(each, host.points)).sort((a, b) => a - b);
  const width = far - near < SHORTEST_M ? {} : { width_m: rounded(far - near) };
  draw(store, "openings", [{ at_m: rounded(near), ...width }], host.path);
  plan.drawn = [];
  return undefined;
}

/** @type {Record<string, Tool>} */
export const TOOLS = {
  select: {
    label: t("Select"),
    key: "v",
    help: t("Click or drag a box to select; Shift adds. Drag a selected element, or one of its ends, to move it."),
  },
  wall: {
    label: t("Wall"),
    key: "w",
    kind: "walls",
    help: t("Click along the centre line, or type a length. Esc ends the run."),
    place: chain("walls"),
  },
  opening: {
    label: t("Opening"),
    key: "o",
    kind: "openings",
    help: t("Click both edges in a wall, or one edge and type the width. The same point twice gives the usual width."),
    place: opening,
  },
  column: {
    label: t("Column"),
    key: "c",
    kind: "columns",
    help: t("Click its centre."),
    place: ({ store }, at_m) => void draw(store, "columns", [{ at_m }]),
  },
  beam: {
    label: t("Beam"),
    key: "b",
    kind: "beams",
    help: t("Click along the centre line, or type a length. Esc ends the run."),
    place: chain("beams"),
  },
  slab: {
    label: t("Slab"),
    key: "s",
    kind: "slabs",
    help: t("Click the corners, and end on the first."),
    place: outline(({ store }, outline_m) => void draw(store, "slabs", [{ outline_m }])),
  },
  rooms: {
    label: t("Rooms"),
    key: "r",
    kind: "slabs",
    help: t("Rooms that are enclosed by bearing walls or beams, and lack a slab, are green. Click one to lay a slab."),
    place: ({ store }, point) =>
      void acceptRooms(
        store,
        store.state.rooms.filter((room) => isInside(point, room)),
      ),
  },
  hole: {
    label: t("Hole"),
    key: "h",
    help: t("Click the corners, and end on the first."),
    place: outline(({ store, view }, corners) => {
      const slab = pick(middle(corners), store.shapes, view.pixelsPerMetre, ["slabs"]);
      if (!slab) return t("There is no slab there.");
      store.change((doc) => append(doc, [...slab.path, "holes_m"], corners));
      return undefined;
    }),
  },
  footing: {
    label: t("Footing"),
    key: "f",
    kind: "footings",
    help: t("Click a wall or a column of the lowest storey."),
    place({ store, view }, point) {
      const above = pick(point, store.shapes, view.pixelsPerMetre, ["columns", "walls"]);
      if (!above) return t("There is no wall there.");
      store.change((doc) => addFootings(doc, [above], store.state.templates.footings));
      return undefined;
    },
  },
};
