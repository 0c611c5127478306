// Carries a change over to a document that has moved on. It serves undo, and changes that were never sent.
// Between people it is the server that merges, since it records their conflicts.

import { at, isRecord } from "./paths.js";

/** @param {any} a @param {any} b @returns {boolean} */
export function same(a, b) {
  if (a === b) return true;
  if (typeof a !== "object" || typeof b !== "object" || !a || !b || Array.isArray(a) !== Array.isArray(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => same(a[key], b[key]));
}

/** @param {any} node */
const isKeyed = (node) => Array.isArray(node) && node.every((entry) => entry?._key !== undefined);
/** @param {any[]} list */
const byKey = (list) => Object.fromEntries(list.map((entry) => [entry._key, entry]));

/** @param {any} before @param {any} after @param {any} onto @returns {any} */
export function rebase(before, after, onto) {
  if (same(before, after)) return onto;
  if (same(before, onto)) return after;
  if (isRecord(after) && isRecord(onto)) {
    const keys = Object.keys({ ...onto, ...after });
    const entries = keys.map((key) => [key, rebase(at(before, [key]), at(after, [key]), at(onto, [key]))]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
  if (isKeyed(after ?? []) && isKeyed(onto)) return lists(isKeyed(before) ? before : [], after ?? [], onto);
  // An element that someone has changed since is not removed.
  return after === undefined && isRecord(onto) ? onto : after;
}

/** @param {any[]} before @param {any[]} after @param {any[]} onto */
function lists(before, after, onto) {
  const merged = rebase(byKey(before), byKey(after), byKey(onto));
  const order = onto.map((entry) => entry._key);
  for (const [index, { _key }] of after.entries()) {
    if (!order.includes(_key)) order.splice(order.indexOf(after[index - 1]?._key) + 1, 0, _key);
  }
  return order.map((key) => at(merged, [key])).filter(Boolean);
}
