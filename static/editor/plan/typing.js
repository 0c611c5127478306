// A point given by numbers.

import { direction, distance, heading, plus, tidy } from "../model/geometry.js";
import { parseNumber } from "../numbers.js";
import { t } from "../texts.js";

/** @typedef {import("../model/geometry.js").Point} Point */

/**
 * `4,5` is a length towards the pointer, `4,5<90` one at an angle, `2; 3` a point, and `@2; 3` a step.
 * Gives the point, or what is wrong.
 * @param {string} text @param {Point | undefined} last @param {Point} pointer @returns {Point | string}
 */
export function typedPoint(text, last, pointer) {
  const parts = text.trim().match(/^(@?)([^;<]*)(?:([;<])(.*))?$/) ?? [];
  const [isStep, mark, first, second] = [
    Boolean(parts[1]),
    parts[3],
    parseNumber(parts[2] ?? ""),
    parseNumber(parts[4] ?? "0"),
  ];
  if (!(Math.abs(first) + Math.abs(second) < 1e8))
    return t("Type a length (4.5), a length and an angle (4.5<90), a point (2; 3) or a step (@2; 3), in metres.");
  if (mark === ";" && !isStep) return [first, second];
  if (!last) return t("Set a first point, by a click or as x; y.");
  if (mark === ";") return tidy(plus(last, [first, second]));
  if (!mark && !distance(last, pointer)) return t("Point in a direction, or give an angle: 4.5<90.");
  return tidy(plus(last, mark ? heading(second) : direction(last, pointer), first));
}
