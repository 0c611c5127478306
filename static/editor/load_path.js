// The way from the selected elements down to the ground, as the take-down has it.

import { button, h } from "./dom.js";
import { allShapes } from "./model/shapes.js";
import { t } from "./texts.js";

/** @typedef {import("./store.js").Store} Store */

/** The selected elements' names, then those that they load, and so on. @param {Store} store */
function levelsOf({ selected, state }) {
  const levels = [selected.map((shape) => shape.name)];
  const seen = new Set(levels[0]);
  for (const level of levels) {
    const next = [...new Set(level.flatMap((name) => state.carriers[name] ?? []))].filter((name) => !seen.has(name));
    for (const name of next) seen.add(name);
    if (next.length) levels.push(next);
  }
  return levels;
}

/** @param {Store} store */
export const namesOnPath = (store) => new Set(store.state.shown.loadPath ? levelsOf(store).flat() : []);

/** @param {Store} store */
export function loadPathList(store) {
  if (!store.state.shown.loadPath || !store.selected.length) return null;
  const shapes = new Map(allShapes(store.state.doc).map((shape) => [shape.name, shape]));
  const levels = levelsOf(store);
  const ends = levels.flat().filter((name) => !store.state.carriers[name] && !name.startsWith("footing/"));
  /** @param {string} name */
  const link = (name) => [button(name, () => store.seek(shapes.get(name)?.path ?? []), { class: "link" }), " "];
  return h(
    "section",
    { class: "panel padded", "aria-labelledby": "load-path" },
    h("h2", { id: "load-path" }, t("Load path")),
    h(
      "ol",
      { class: "texts" },
      levels.map((names) => h("li", null, names.slice(0, 40).map(link), names.length > 40 && "…")),
    ),
    ends.length > 0 &&
      h("p", { class: "help" }, t("Nothing is known to carry {names}.", { names: ends.slice(0, 8).join(", ") })),
  );
}
