// What surrounds the plan: tools, the box for typed lengths, and what is shown.

import { button, h, switcher, tick } from "../dom.js";
import { t } from "../texts.js";
import { KEYS } from "./keys.js";
import { TOOLS } from "./tools.js";
import { underlaysOf } from "./underlays.js";

/** @param {import("../store.js").Store} store @param {keyof import("../store.js").State["shown"]} key @param {string} label */
export function showing(store, key, label) {
  return tick(label, store.state.shown[key], (isShown) =>
    store.set({ shown: { ...store.state.shown, [key]: isShown } }),
  );
}

/** @param {{zoom: (factor: number) => void, fit: () => void}} target */
export function zoomButtons(target) {
  return h(
    "div",
    { class: "switch", role: "group", "aria-label": t("Zoom") },
    button("−", () => target.zoom(1 / 1.5), { "aria-label": t("Zoom out") }),
    button("+", () => target.zoom(1.5), { "aria-label": t("Zoom in") }),
    button(t("Fit"), () => target.fit()),
  );
}

/** @param {import("./plan.js").Plan} plan */
export function planPanel(plan) {
  const { store, surface } = plan;
  const { tool, hint } = store.state;
  /** @param {KeyboardEvent} event */
  function onKeyDown(event) {
    const box = /** @type {HTMLInputElement} */ (event.target);
    if (event.key !== "Escape" && !(event.key === "Enter" && plan.enter(box.value))) return;
    box.value = "";
    surface.element.focus({ preventScroll: true });
  }
  /** @type {[string, string][]} */
  const tools = Object.entries(TOOLS).map(([name, { label }]) => [name, label]);
  return h(
    "div",
    { class: "panel" },
    h(
      "div",
      { class: "heading" },
      store.given.readOnly ? h("span") : switcher(t("Tool"), tools, tool, (name) => plan.choose(name)),
      h("input", {
        id: "typed",
        "aria-label": t("Length or point (m)"),
        placeholder: t("Length or point (m)"),
        autocomplete: "off",
        onKeyDown,
      }),
      zoomButtons(plan),
    ),
    h("div", { class: `surface ${tool}`, key: "plan", ref: surface.mount }),
    h(
      "div",
      { class: "padded ruled actions under" },
      h("p", { class: hint ? "hint said" : "hint help", role: "status" }, hint || TOOLS[tool].help),
      underlaysOf(store).length > 0 && showing(store, "underlay", t("Drawing")),
      showing(store, "below", t("Storey below")),
      showing(store, "loadPath", t("Load path")),
    ),
    h(
      "details",
      { class: "ruled" },
      h("summary", null, t("Keys")),
      h(
        "dl",
        { class: "facts padded keys" },
        KEYS.map(([keys, words]) => [h("dt", null, keys), h("dd", null, words)]),
      ),
    ),
  );
}
