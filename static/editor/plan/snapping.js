// Finds the point that the pointer is meant to be at, and the element under it.

import {
  crossing,
  direction,
  distance,
  dot,
  isInside,
  leftOf,
  minus,
  nearestOn,
  plus,
  tidy,
} from "../model/geometry.js";

/** @typedef {import("../model/geometry.js").Point} Point */
/** @typedef {import("../model/shapes.js").Shape} Shape */

export const REACH_PX = 9;

/** @template T @param {T[]} items @param {(item: T) => number} farness @param {number} reach */
export function nearest(items, farness, reach) {
  let [best, least] = [/** @type {T | undefined} */ (undefined), reach];
  for (const item of items) {
    const far = farness(item);
    if (far < least) [best, least] = [item, far];
  }
  return best;
}

/**
 * In order: a corner; square to the last point; a centre line; in line with a corner; a round number.
 * @param {Point} point @param {Shape[]} shapes @param {Point[]} drawn @param {number} pixelsPerMetre
 * @returns {{point: Point, isHeld: boolean}}
 */
export function snap(point, shapes, drawn, pixelsPerMetre) {
  const reach = REACH_PX / pixelsPerMetre;
  const grid = pixelsPerMetre > 150 ? 0.01 : pixelsPerMetre > 70 ? 0.05 : 0.1;
  const round = (/** @type {number} */ value) => Math.round(value / grid) * grid;
  const corners = [...drawn, ...shapes.flatMap((shape) => (shape.kind === "openings" ? [] : shape.points))];
  const corner = nearest(corners, (each) => distance(each, point), reach);
  if (corner) return { point: corner, isHeld: true };

  const lines = shapes.filter(({ kind }) => kind === "walls" || kind === "beams").map(({ points }) => points);
  const line = nearest(lines, (each) => distance(nearestOn(point, each), point), reach);
  /** Slides along a line, to be level with a corner or a round distance away. @param {Point} origin @param {Point} way */
  function slide(origin, way) {
    const far = (/** @type {Point} */ each) => dot(minus(each, origin), way);
    const level = nearest(corners, (each) => Math.abs(far(each) - far(point)), reach / 2);
    return tidy(plus(origin, way, level ? far(level) : round(far(point))));
  }

  const [last, before] = [drawn.at(-1), drawn.at(-2)];
  if (last) {
    /** @type {Point[]} */
    const axes = before ? [[1, 0], direction(before, last)] : [[1, 0]];
    const ways = axes.flatMap((way) => [way, leftOf(way)]);
    const way = nearest(ways, (each) => Math.abs(dot(minus(point, last), leftOf(each))), reach);
    const met = way && line && crossing(last, way, line);
    if (way) return met ? { point: tidy(met), isHeld: true } : { point: slide(last, way), isHeld: false };
  }
  if (line) return { point: slide(line[0], direction(line[0], line[1])), isHeld: true };
  return { point: [slide([0, 0], [1, 0])[0], slide([0, 0], [0, 1])[1]], isHeld: false };
}

const SMALLEST_FIRST = ["columns", "openings", "beams", "walls", "footings", "slabs"];

/** @param {Point} point @param {Shape[]} shapes @param {number} pixelsPerMetre @param {string[]} kinds */
export function pick(point, shapes, pixelsPerMetre, kinds = SMALLEST_FIRST) {
  /** @param {Shape} shape */
  function farness({ polygon }) {
    if (isInside(point, polygon)) return 0;
    return Math.min(
      ...polygon.map((corner, index) => distance(point, nearestOn(point, [polygon.at(index - 1) ?? corner, corner]))),
    );
  }
  const reach = 3 / pixelsPerMetre;
  const close = shapes.filter(({ box }) =>
    point.every((value, axis) => value > box[0][axis] - reach && value < box[1][axis] + reach),
  );
  return kinds
    .map((kind) =>
      nearest(
        close.filter((shape) => shape.kind === kind),
        farness,
        reach,
      ),
    )
    .find(Boolean);
}
