// Changes to elements and storeys. Each takes a document and gives a new one.

import { rounded } from "../numbers.js";
import { along, direction, distance, dot, plus, tidy } from "./geometry.js";
import { append, at, listed, newKey, put } from "./paths.js";

/** @typedef {import("./paths.js").Draft} Draft */
/** @typedef {import("./paths.js").Path} Path */
/** @typedef {import("./shapes.js").Shape} Shape */
/** @typedef {import("./geometry.js").Point} Point */

const PREFIXES = /** @type {Record<string, string>} */ ({
  walls: "W",
  openings: "O",
  columns: "C",
  beams: "B",
  slabs: "S",
  footings: "F",
});

/** @param {Draft} doc @param {Path} list */
function freeId(doc, list) {
  const inStorey = list[0] === "storeys" && list.length === 3;
  const neighbours = inStorey ? Object.values(at(doc, list.slice(0, 2))).flat() : listed(at(doc, list));
  const taken = new Set(neighbours.map((each) => each?.id));
  const prefix = PREFIXES[String(list.at(-1))] ?? "";
  let number = listed(at(doc, list)).length + 1;
  while (taken.has(prefix + number)) number++;
  return prefix + number;
}

/** With a key, and an id unless it has one. @param {Draft} doc @param {Path} list @param {Draft} record */
export function add(doc, list, record) {
  if (at(doc, list.slice(0, -1)) === undefined) return doc;
  return append(doc, list, { _key: newKey(), id: freeId(doc, list), ...record });
}

/** A footing goes with what stood on it. @param {Draft} doc @param {Path[]} paths @returns {Draft} */
export function remove(doc, paths) {
  const lowest = paths.filter((path) => path.length === 4 && path[1] === doc.storeys[0]._key);
  const gone = new Set(lowest.map((path) => at(doc, path)?.id));
  const footings = listed(doc.footings).filter((footing) => gone.has(footing.under));
  return [...paths, ...footings.map((each) => ["footings", each._key])].reduce(
    (d, path) => put(d, path, undefined),
    doc,
  );
}

/** @param {Draft} doc @param {Shape[]} shapes @param {Point} by */
export function move(doc, shapes, by) {
  /** @param {Point} point */
  const moved = (point) => tidy(plus(point, by));
  const records = new Set(shapes.map((each) => each.record));
  let changed = doc;
  for (const each of shapes) {
    if (each.kind !== "openings") {
      changed = redraw(
        changed,
        each,
        each.points.map(moved),
        each.holes.map((hole) => hole.map(moved)),
      );
    } else if (!records.has(at(doc, each.path.slice(0, 4)))) {
      const slide = dot(by, direction(each.points[0], each.points[1]));
      changed = put(changed, [...each.path, "at_m"], rounded(each.record.at_m + slide));
    }
  }
  return changed;
}

/** Moves a point in all the shapes that have it. Openings stay where they are. @param {Draft} doc @param {Shape[]} shapes @param {Point} from @param {Point} to */
export function movePoint(doc, shapes, from, to) {
  /** @param {Point} point */
  const moved = (point) => (distance(point, from) < 1e-6 ? tidy(to) : point);
  let changed = doc;
  for (const each of shapes) {
    const points = each.points.map(moved);
    if (each.kind === "openings") {
      const wall = at(doc, each.path.slice(0, 4));
      const [near, far] = points.map((point) => along(point, [wall.from_m, wall.to_m])).sort((a, b) => a - b);
      changed = merge(changed, each.path, { at_m: rounded(near), width_m: rounded(far - near) });
      continue;
    }
    changed = redraw(
      changed,
      each,
      points,
      each.holes.map((hole) => hole.map(moved)),
    );
    for (const { _key, at_m } of listed(each.record.openings).filter((opening) => Number.isFinite(opening.at_m))) {
      const shift = along(each.points[0], points);
      changed = put(changed, [...each.path, "openings", _key, "at_m"], rounded(at_m + shift));
    }
  }
  return changed;
}

/** @param {Draft} doc @param {Shape} shape @param {Point[]} points @param {Point[][]} holes */
function redraw(doc, { kind, path }, points, holes) {
  if (kind === "columns") return merge(doc, path, { at_m: points[0] });
  if (kind === "slabs") return merge(doc, path, { outline_m: points, ...(holes.length ? { holes_m: holes } : {}) });
  return kind === "footings" ? doc : merge(doc, path, { from_m: points[0], to_m: points[1] });
}

/** @param {Draft} doc @param {Path} path @param {Draft} values @returns {Draft} */
const merge = (doc, path, values) => (at(doc, path) ? put(doc, path, { ...at(doc, path), ...values }) : doc);

/** Puts a new storey right above another. @param {Draft} doc @param {Draft} below @param {Draft} storey @returns {Draft} */
export function insertStorey(doc, below, storey) {
  const taken = new Set(doc.storeys.map((/** @type {Draft} */ each) => each.id));
  let number = /^-?\d+$/.test(below.id) ? Number(below.id) + 1 : doc.storeys.indexOf(below) + 2;
  while (taken.has(String(number))) number++;
  return {
    ...doc,
    storeys: doc.storeys.toSpliced(doc.storeys.indexOf(below) + 1, 0, { ...storey, id: String(number) }),
  };
}
