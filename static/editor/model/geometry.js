/** @typedef {[number, number]} Point */

import { rounded } from "../numbers.js";

/** @param {any} value @returns {value is Point} */
export const isPoint = (value) => Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);
/** @param {Point} a @param {Point} b @param {number} times @returns {Point} */
export const plus = (a, b, times = 1) => [a[0] + times * b[0], a[1] + times * b[1]];
/** @param {Point} a @param {Point} b */
export const minus = (a, b) => plus(a, b, -1);
/** @param {Point} a @param {Point} b */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1];
/** @param {Point} a @returns {Point} */
export const leftOf = (a) => [-a[1], a[0]];
/** @param {Point} a @param {Point} b */
export const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
/** @param {Point} from @param {Point} to */
export const direction = (from, to) => plus([0, 0], minus(to, from), 1 / (distance(from, to) || 1));
/** @param {number} degrees @returns {Point} */
export const heading = (degrees) => [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
/** @param {Point} point @returns {Point} */
export const tidy = (point) => [rounded(point[0]), rounded(point[1])];
/** @param {Point[]} points */
export const middle = (points) => points.reduce((sum, point) => plus(sum, point, 1 / points.length), [0, 0]);

/** How far from `from` a point lies, measured along the line. @param {Point} point @param {Point[]} line */
export const along = (point, [from, to]) => dot(minus(point, from), direction(from, to));

/** @param {Point} point @param {Point[]} line */
export function nearestOn(point, [from, to]) {
  return plus(from, direction(from, to), Math.max(0, Math.min(distance(from, to), along(point, [from, to]))));
}

/** Where a ray's line meets another line, unless they are nearly parallel. @param {Point} origin @param {Point} way @param {Point[]} line */
export function crossing(origin, way, [from, to]) {
  const normal = leftOf(direction(from, to));
  return Math.abs(dot(way, normal)) < 0.2
    ? null
    : plus(origin, way, dot(minus(from, origin), normal) / dot(way, normal));
}

/** The rectangle about a centre line. @param {Point[]} line @param {number} width */
export function strip([from, to], width) {
  const side = leftOf(direction(from, to));
  const half = width / 2;
  return [plus(from, side, -half), plus(to, side, -half), plus(to, side, half), plus(from, side, half)];
}

/** @param {Point} point @param {Point[]} polygon */
export function isInside([x, y], polygon) {
  let inside = false;
  for (const [index, [x1, y1]] of polygon.entries()) {
    const [x2, y2] = polygon[(index + 1) % polygon.length];
    if (y1 > y !== y2 > y && x < x1 + ((y - y1) * (x2 - x1)) / (y2 - y1)) inside = !inside;
  }
  return inside;
}

/** The lowest and the highest corner. @param {Point[]} points @returns {[Point, Point]} */
export function bounds(points) {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of points) {
    [left, bottom, right, top] = [Math.min(left, x), Math.min(bottom, y), Math.max(right, x), Math.max(top, y)];
  }
  return [
    [left, bottom],
    [right, top],
  ];
}
