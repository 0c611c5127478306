// The few pieces that every panel is made of.

import * as preact from "../vendor/preact-10.29.8.js";

/** @type {(tag: any, attributes?: Record<string, any> | null, ...children: any[]) => any} */
export const h = preact.h;
export const render = preact.render;

/** @param {string} label @param {() => unknown} onClick @param {Record<string, any>} more */
export const button = (label, onClick, more = {}) => h("button", { type: "button", onClick, ...more }, label);

/** @param {string} label @param {[string, string][]} options @param {string} chosen @param {(key: string) => void} choose */
export function switcher(label, options, chosen, choose) {
  const buttons = options.map(([key, text]) => button(text, () => choose(key), { "aria-pressed": key === chosen }));
  return h("div", { class: "switch", role: "group", "aria-label": label }, buttons);
}

/** @param {string} label @param {boolean} checked @param {(checked: boolean) => void} set */
export function tick(label, checked, set) {
  const input = h("input", { type: "checkbox", checked, onChange: () => set(!checked) });
  return h("label", { class: "tick" }, input, label);
}
