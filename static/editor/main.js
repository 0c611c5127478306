// Puts the editor together.

import { Axonometric } from "./axonometric/axonometric.js";
import { button, h, render, switcher } from "./dom.js";
import { faultList, keepExamining } from "./faults.js";
import { finishTyping } from "./forms/controls.js";
import { recordForm } from "./forms/fields.js";
import { inspector } from "./forms/inspector.js";
import { Subject } from "./forms/subject.js";
import { loadPathList } from "./load_path.js";
import { refOf } from "./model/paths.js";
import { listenToKeys } from "./plan/keys.js";
import { planPanel } from "./plan/panel.js";
import { Plan } from "./plan/plan.js";
import { listenToPointer } from "./plan/pointer.js";
import { Autosave } from "./saving/autosave.js";
import { conflicts, savingBar } from "./saving/panel.js";
import { Store } from "./store.js";
import { tables } from "./tables/table.js";
import { t } from "./texts.js";

const root = /** @type {HTMLElement} */ (document.getElementById("editor"));
const store = new Store(JSON.parse(document.getElementById("given")?.textContent ?? ""));
const autosave = new Autosave(store);
export const plan = new Plan(store);
const axonometric = new Axonometric(store);

/** @type {Record<string, [string, () => any]>} */
const TABS = {
  plan: [t("Plan"), () => planPanel(plan)],
  tables: [t("Tables"), () => tables(store)],
  axonometric: [t("3D"), () => axonometric.panel()],
  building: [
    t("Site and materials"),
    () =>
      h("div", { class: "panel padded" }, recordForm(new Subject(store, [[]]), "Building", ["storeys", "footings"])),
  ],
};

function editor() {
  const { tab, doc, problem } = store.state;
  const storeys = doc.storeys.map((/** @type {any} */ { _key, id }) => [_key, String(id ?? "?")]);
  /** @type {[string, string][]} */
  const tabs = Object.entries(TABS).map(([key, [label]]) => [key, label]);
  const history = [
    button(t("Undo"), store.undo, { disabled: !store.done.length }),
    button(t("Redo"), store.redo, { disabled: !store.undone.length }),
  ];
  return [
    h(
      "div",
      { class: "actions bar" },
      switcher(t("View"), tabs, tab, (key) => store.set({ tab: key, hint: "" })),
      h(
        "div",
        { class: "storeys" },
        h("span", { class: "quiet" }, t("Storey")),
        switcher(t("Storey"), storeys, store.storey._key, (storeyKey) => store.set({ storeyKey, selection: [] })),
      ),
      !store.given.readOnly && h("div", { class: "switch" }, history),
      savingBar(autosave),
    ),
    h("div", null, problem && h("p", { class: "notice bad", role: "alert" }, problem), conflicts(autosave)),
    h(
      "div",
      { class: "with-aside" },
      h("div", { key: tab }, TABS[tab][1]()),
      h("div", { class: "aside" }, faultList(store), loadPathList(store), tab !== "building" && inspector(store)),
    ),
    h(
      "datalist",
      { id: "drawing-numbers" },
      store.given.numbers.map((value) => h("option", { value })),
    ),
  ];
}

let isDue = false;
/** @param {Partial<import("./store.js").State>} changed */
function refresh({ sought }) {
  if (!isDue) {
    queueMicrotask(() => {
      isDue = false;
      render(editor(), root);
    });
  }
  isDue = true;
  if (sought)
    queueMicrotask(() =>
      /** @type {HTMLElement | null} */ (root.querySelector(`[data-ref="${CSS.escape(refOf(sought))}"]`))?.focus(),
    );
}

document.addEventListener("keydown", (event) => {
  const key = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : "";
  if (!["y", "z"].includes(key) || document.querySelector("[data-typing], #typed:focus")) return;
  event.preventDefault();
  plan.drawn = [];
  (key === "y" || event.shiftKey ? store.redo : store.undo)();
});
addEventListener("pagehide", finishTyping);
document.addEventListener("visibilitychange", () => {
  finishTyping();
  autosave.sync();
});

listenToPointer(plan);
listenToKeys(plan);
keepExamining(store);
store.subscribe(refresh);
refresh({});
