// Changes that the server has not confirmed, kept in the browser so that they outlive the tab.

import { newKey } from "../model/paths.js";

/** @typedef {import("../model/paths.js").Draft} Draft */
/** @typedef {{base: Draft, document: Draft}} Change */

/** An unchanged storey is only named, which keeps a change small. @param {Draft} base @param {Draft} doc @returns {Change} */
export function changeBetween(base, doc) {
  /** @param {Draft} own @param {Draft} other */
  const slim = (own, other) => ({
    ...own,
    storeys: own.storeys.map((/** @type {Draft} */ each) =>
      other.storeys.includes(each) ? { _key: each._key } : each,
    ),
  });
  return { base: slim(base, doc), document: slim(doc, base) };
}

export class Outbox {
  /** @param {string} prefix */
  constructor(prefix) {
    this.prefix = prefix;
    this.key = `${prefix}${Date.now()}-${newKey()}`;
  }

  /** False if the browser has no room. @param {Change[]} changes */
  keep(changes) {
    try {
      if (changes.length) localStorage.setItem(this.key, JSON.stringify(changes));
      else localStorage.removeItem(this.key);
      return true;
    } catch {
      return false;
    }
  }

  /** Takes over what other tabs have left, oldest first. @returns {Change[]} */
  inherit() {
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(this.prefix));
      const changes = keys.sort().flatMap((key) => JSON.parse(localStorage.getItem(key) ?? "[]"));
      for (const key of keys) localStorage.removeItem(key);
      this.keep(changes);
      return changes;
    } catch {
      return [];
    }
  }
}
