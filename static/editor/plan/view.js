// Which part of the plan is seen. Metres have y up, and pixels have it down.

import { bounds, middle, minus, plus } from "../model/geometry.js";

/** @typedef {import("../model/geometry.js").Point} Point */

export class View {
  /** @type {Point} */
  centre = [10, 6];
  pixelsPerMetre = 35;

  /** @param {{width: number, height: number}} size */
  constructor(size) {
    this.size = size;
  }

  /** @param {Point} point @returns {Point} */
  pixel = (point) => [
    this.size.width / 2 + (point[0] - this.centre[0]) * this.pixelsPerMetre,
    this.size.height / 2 - (point[1] - this.centre[1]) * this.pixelsPerMetre,
  ];

  /** @param {Point} pixel */
  point([u, v]) {
    return plus(this.centre, [u - this.size.width / 2, this.size.height / 2 - v], 1 / this.pixelsPerMetre);
  }

  get box() {
    return bounds([this.point([0, 0]), this.point([this.size.width, this.size.height])]);
  }

  /** @param {Point} pixels */
  pan([u, v]) {
    this.centre = plus(this.centre, [-u, v], 1 / this.pixelsPerMetre);
  }

  /** @param {number} factor @param {Point} about Stays where it is. */
  zoom(factor, about = this.centre) {
    const next = Math.max(0.2, Math.min(3000, this.pixelsPerMetre * factor));
    this.centre = plus(about, minus(this.centre, about), this.pixelsPerMetre / next);
    this.pixelsPerMetre = next;
  }

  /** @param {Point[]} points */
  fit(points) {
    if (!points.length) return;
    const box = bounds(points);
    const [width, height] = minus(box[1], box[0]);
    this.centre = middle(box);
    this.zoom(
      (0.88 * Math.min(this.size.width / Math.max(width, 6), this.size.height / Math.max(height, 4))) /
        this.pixelsPerMetre,
    );
  }

  /** @param {Point} point */
  keepInSight(point) {
    const [u, v] = this.pixel(point);
    if (u < 0 || v < 0 || u > this.size.width || v > this.size.height) this.centre = point;
  }
}
