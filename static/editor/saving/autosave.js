// Sends each change until the server has it, and takes in those of others.

import { rebase, same } from "../model/rebase.js";
import { t } from "../texts.js";
import { changeBetween, Outbox } from "./outbox.js";
import { ask, Refusal } from "./server.js";

const QUIET_MS = 400;
const POLL_MS = 3000;

export class Autosave {
  /** A change that got no answer may have arrived, so it is sent again as it was. @type {import("./outbox.js").Change[]} */
  #queue;
  #turn = Promise.resolve();
  #timer = 0;
  #isKept = true;
  /** The last document that the server refused. @type {unknown} */
  #refused;

  /** @param {import("../store.js").Store} store */
  constructor(store) {
    this.store = store;
    this.outbox = new Outbox(store.given.storageKey);
    this.#queue = store.given.readOnly ? [] : this.outbox.inherit();
    this.version = store.state.stored.version;
    this.confirmed = store.state.doc;
    this.base = this.#queue.reduce((doc, change) => rebase(change.base, change.document, doc), store.state.doc);
    store.set({ doc: this.base, saving: this.isPending ? "saving" : "saved" });
    store.subscribe(({ doc }) => doc && doc !== this.base && this.#changed());
    store.subscribe(({ doc }) => doc && this.#keep());
    addEventListener("online", () => this.sync());
    addEventListener("beforeunload", (event) => !this.#isKept && event.preventDefault());
    this.#syncIn(this.isPending ? 0 : POLL_MS);
  }

  get isPending() {
    return this.#queue.length > 0 || this.store.state.doc !== this.base;
  }

  /** Resolves when all has been tried. One exchange runs at a time. */
  sync() {
    this.#turn = this.#turn.then(() => this.#exchange());
    return this.#turn;
  }

  #changed() {
    if (this.store.state.saving === "saved") this.store.set({ saving: "saving", problem: "" });
    this.#syncIn(QUIET_MS);
  }

  #keep() {
    const { doc } = this.store.state;
    const changes = doc === this.base ? this.#queue : [...this.#queue, changeBetween(this.base, doc)];
    this.#isKept = this.outbox.keep(changes) || !changes.length;
  }

  /** @param {number} ms */
  #syncIn(ms) {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.sync(), ms);
  }

  async #exchange() {
    const { url } = this.store.given;
    try {
      if (this.store.state.doc === this.#refused) return;
      if (!this.isPending && !document.hidden) this.#take(await ask("GET", `${url}?unless_version=${this.version}`));
      while (this.isPending) {
        if (!this.#queue.length) {
          this.#queue.push(changeBetween(this.base, this.store.state.doc));
          this.base = this.store.state.doc;
        }
        const answer = await ask("PUT", url, this.#queue[0]);
        this.#queue.shift();
        if (!this.#queue.length) this.confirmed = this.base;
        this.#keep();
        this.#take(answer);
      }
      if (this.store.state.saving !== "saved") this.store.set({ saving: "saved", problem: "" });
    } catch (error) {
      this.#failed(error);
    } finally {
      this.#syncIn(POLL_MS);
    }
  }

  /** Others' changes wait until there is none of one's own, so that the server sees every clash. @param {any} answer */
  #take({ document: theirs, ...stored }) {
    if (!same(stored, this.store.state.stored)) this.store.set({ stored });
    if (!theirs || this.isPending || document.querySelector("[data-typing]")) return;
    this.version = stored.version;
    if (same(theirs, this.base)) return;
    this.base = this.confirmed = theirs;
    this.store.set({ doc: theirs });
  }

  /** @param {unknown} error */
  #failed(error) {
    if (!(error instanceof Refusal)) {
      const problem = this.#isKept ? "" : t("This browser has no room for your changes. Keep the tab open.");
      return this.store.set({ saving: "offline", problem });
    }
    if (error.status !== 400 && error.status !== 413) {
      const problem = t("You are signed out, or may no longer edit. Reload the page: this browser keeps your changes.");
      return this.store.set({ saving: "refused", problem });
    }
    // It was not applied, so the next change carries it along.
    [this.#refused, this.base, this.#queue] = [this.base, this.confirmed, []];
    this.store.set({ saving: "refused", problem: error.message });
  }
}
