// Asks the engine what is wrong with the draft, and lists it.

import { button, h } from "./dom.js";
import { placeInWords } from "./forms/schema.js";
import { keyed } from "./model/paths.js";
import { ask } from "./saving/server.js";
import { t } from "./texts.js";

/** @typedef {import("./store.js").Store} Store */

const QUIET_MS = 500;
const RETRY_MS = 5000;

/** One question at a time, and always about the newest document. @param {Store} store */
export function keepExamining(store) {
  let [timer, isAsking] = [0, false];
  /** @param {number} ms */
  function examineIn(ms) {
    clearTimeout(timer);
    timer = setTimeout(examine, ms);
  }
  async function examine() {
    const { doc, examined } = store.state;
    if (isAsking || doc === examined) return;
    isAsking = true;
    const found = await ask("POST", `${store.given.url}faults/`, { document: doc }).catch(() => null);
    isAsking = false;
    examineIn(found ? QUIET_MS : RETRY_MS);
    if (!found) return;
    const faults = found.faults.map((/** @type {any} */ each) => ({
      path: keyed(doc, each.location),
      cause: each.cause,
    }));
    store.set({ faults, faultCount: found.count, carriers: found.carriers, examined: doc });
  }
  store.subscribe(({ doc }) => doc && examineIn(QUIET_MS));
  examine();
}

/** @param {Store} store */
export function faultList(store) {
  const { faults, faultCount, doc, examined } = store.state;
  const verdict = faultCount ? t("{count} to mend", { count: faultCount }) : t("None. The model can be run.");
  const items = faults.map(({ path, cause }) => {
    const place = button(placeInWords(store.given.schema, doc, path), () => store.seek(path), { class: "link" });
    return h("li", null, place, " ", cause);
  });
  return h(
    "section",
    { class: "panel faults", "aria-labelledby": "faults" },
    h(
      "div",
      { class: "heading" },
      h("h2", { id: "faults" }, t("Faults")),
      h("span", { class: "quiet", role: "status" }, doc === examined ? verdict : t("Checking …")),
    ),
    items.length > 0 && h("ul", { class: "log" }, items),
  );
}
