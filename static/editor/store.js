// The editor's state. The document is never changed in place, so what is identical is unchanged.

/** @typedef {Record<string, any>} Draft A building file that may be incomplete. */
/** @typedef {{place: string, cause: string, element: string | null, storey: string | null, at_m: [number, number] | null}} Fault */
/** @typedef {{doc: Draft, storeyId: string | null, selection: ReadonlySet<string>, faults: Fault[], loadPath: string[]}} State */

export const KINDS = /** @type {const} */ (["walls", "columns", "beams", "slabs"]);

export class Store {
  /** @type {Set<(changed: Partial<State>) => void>} */
  #listeners = new Set();

  /** @param {Draft} doc @param {boolean} readOnly */
  constructor(doc, readOnly) {
    /** @type {State} Elements are named as in results: `STOREY/ID` and `footing/ID`. */
    this.state = { doc, storeyId: doc.storeys?.[0]?.id ?? null, selection: new Set(), faults: [], loadPath: [] };
    this.readOnly = readOnly;
  }

  /** @param {(changed: Partial<State>) => void} listener */
  subscribe(listener) {
    this.#listeners.add(listener);
  }

  /** For all but the user's own edits. @param {Partial<State>} changed */
  set(changed) {
    this.state = { ...this.state, ...changed };
    for (const listener of this.#listeners) listener(changed);
  }

  /** One step of undo. @param {(copy: Draft) => void} edit */
  change(edit) {
    if (this.readOnly) return;
    const doc = structuredClone(this.state.doc);
    edit(doc);
    this.set({ doc });
  }
}
