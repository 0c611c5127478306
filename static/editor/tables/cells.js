// A kind of element as rows and columns.

import { withNames } from "../forms/controls.js";
import { isSimple, titleOf } from "../forms/schema.js";
import { at, listed, put } from "../model/paths.js";
import { setValue } from "../model/renaming.js";
import { RECORDS } from "../model/shapes.js";
import { t } from "../texts.js";

/** @typedef {import("../model/paths.js").Draft} Draft */
/** @typedef {import("../model/paths.js").Path} Path */
/** @typedef {{title: string, names: string[], steps: Path, type: import("../forms/schema.js").Type}} Column */

/** An opening's first column, which says which wall it is in. @type {Column} */
export const WALL = { title: t("Wall"), names: [t("Wall"), "wall"], steps: [], type: { type: "text" } };

/** @param {import("../store.js").Store} store @param {string} kind @returns {Column[]} */
export function columnsOf({ given, state }, kind) {
  const columns = given.schema[RECORDS[kind]].filter(isSimple).flatMap((field) => {
    if (field.type !== "tuple") {
      return [
        {
          title: titleOf(field),
          names: [titleOf(field), field.label, field.key],
          steps: [field.key],
          type: withNames(field, state.doc),
        },
      ];
    }
    return ["x", "y"].map((axis, index) => {
      const [label, title] = [`${field.label} ${axis}`, `${field.label} ${axis} (${field.unit})`];
      return /** @type {Column} */ ({
        title,
        names: [title, label],
        steps: [field.key, index],
        type: { type: "number" },
      });
    });
  });
  return kind === "openings" ? [WALL, ...columns] : columns;
}

/** @param {string} storeyKey @param {string} kind */
export const listPath = (storeyKey, kind) => (kind === "footings" ? [kind] : ["storeys", storeyKey, kind]);

/** @param {Draft} doc @param {string} storeyKey @param {string} kind @returns {Path[]} */
export function rowsOf(doc, storeyKey, kind) {
  const lists =
    kind === "openings" ? rowsOf(doc, storeyKey, "walls").map((wall) => [...wall, kind]) : [listPath(storeyKey, kind)];
  return lists.flatMap((list) => listed(at(doc, list)).map((entry) => [...list, entry._key]));
}

/** @param {Draft} doc @param {Path} row @param {Column} column */
export const cellValue = (doc, row, column) =>
  at(doc, column === WALL ? [...row.slice(0, 4), "id"] : [...row, ...column.steps]);

/** @param {Draft} doc @param {Path} row @param {Column} column @param {any} value @returns {Draft} */
export function setCell(doc, row, { steps: [key, index] }, value) {
  if (index === undefined) return setValue(doc, [...row, key], value);
  const point = [0, 1].map((axis) => (axis === index ? value : at(doc, [...row, key, axis])) ?? null);
  return put(doc, [...row, key], point);
}
