// The building as upright prisms. Long walls are cut short, so that they can be painted from the back.

import { direction, distance, plus, strip } from "../model/geometry.js";
import { listed } from "../model/paths.js";
import { shapesOf, size } from "../model/shapes.js";

/** @typedef {import("../model/shapes.js").Shape} Shape */
/** @typedef {import("../model/paths.js").Draft} Draft */
/** @typedef {{shape: Shape, polygon: import("../model/geometry.js").Point[], low: number, high: number, layer: number, storey: Draft}} Solid */

const PIECE_M = 1.5;
const MOST_PIECES = 40;

/** @param {Shape} wall @param {number} height */
function* pieces({ points: [from, to], record }, height) {
  const length = distance(from, to);
  const openings = listed(record.openings).filter((each) =>
    [each.at_m, each.width_m, each.sill_m, each.height_m].every(Number.isFinite),
  );
  const count = Math.min(MOST_PIECES, Math.ceil(length / PIECE_M));
  const even = Array.from({ length: count + 1 }, (_, index) => (index * length) / count);
  const edges = openings
    .flatMap(({ at_m, width_m }) => [at_m, at_m + width_m])
    .filter((edge) => edge > 0 && edge < length);
  const cuts = [...new Set([...even, ...edges])].sort((a, b) => a - b);
  for (const [index, end] of cuts.slice(1).entries()) {
    const centre = (cuts[index] + end) / 2;
    const line = [cuts[index], end].map((far) => plus(from, direction(from, to), far));
    const polygon = strip(line, size(record.t_mm, 100) / 1000);
    const gap = openings.find(({ at_m, width_m }) => at_m < centre && centre < at_m + width_m);
    if (!gap || gap.sill_m > 0) yield { polygon, low: 0, high: gap ? gap.sill_m : height };
    if (gap && gap.sill_m + gap.height_m < height) yield { polygon, low: gap.sill_m + gap.height_m, high: height };
  }
}

/** @param {Draft} doc */
export function solidsOf(doc) {
  /** @type {Solid[]} */
  const solids = [];
  let floor = 0;
  for (const [index, storey] of doc.storeys.entries()) {
    const height = size(storey.height_m, 3);
    for (const shape of shapesOf(doc, storey)) {
      const { kind, record, polygon } = shape;
      /** @param {{polygon: Solid["polygon"], low: number, high: number}} part @param {number} order */
      const add = (part, order) =>
        solids.push({
          shape,
          storey,
          polygon: part.polygon,
          low: floor + part.low,
          high: floor + part.high,
          layer: 3 * index + order,
        });
      if (kind === "footings") add({ polygon, low: -size(record.t_mm, 100) / 1000, high: 0 }, 0);
      if (kind === "walls") for (const piece of pieces(shape, height)) add(piece, 1);
      if (kind === "columns") add({ polygon, low: 0, high: height }, 1);
      if (kind === "beams") add({ polygon, low: height - size(record.h_mm, 100) / 1000, high: height }, 1.5);
      if (kind === "slabs") add({ polygon, low: height, high: height }, 2);
    }
    floor += height;
  }
  return solids;
}
