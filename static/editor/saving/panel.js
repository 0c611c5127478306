// Says whether the work is saved, makes a revision of it, and shows what two people changed at once.

import { button, h } from "../dom.js";
import { placeInWords } from "../forms/schema.js";
import { put } from "../model/paths.js";
import { showNumber } from "../numbers.js";
import { t } from "../texts.js";
import { ask, Refusal } from "./server.js";

/** @typedef {import("./autosave.js").Autosave} Autosave */

/** @param {import("../store.js").State} state */
function status({ saving, stored }) {
  if (saving === "saving") return t("Saving …");
  if (saving === "offline") return t("No connection. Changes are kept in this browser.");
  if (saving === "refused") return t("Not saved");
  if (stored.revision === null || stored.is_changed) return t("Draft saved");
  return t("Saved as revision {number}", { number: stored.revision });
}

/** @param {Autosave} autosave @param {() => Promise<void>} request */
async function attempt({ store }, request) {
  try {
    store.set({ problem: "" });
    await request();
  } catch (error) {
    store.set({ problem: error instanceof Refusal ? error.message : t("The server did not answer. Try again.") });
  }
}

let isBusy = false;

/** @param {Autosave} autosave @param {boolean} andRun */
async function saveRevision(autosave, andRun) {
  if (isBusy) return;
  isBusy = true;
  if (autosave.isPending) await autosave.sync();
  if (!autosave.isPending) {
    await attempt(autosave, async () => {
      await ask("POST", `${autosave.store.given.url}revision/`, { version: autosave.version });
      if (andRun) /** @type {HTMLFormElement} */ (document.getElementById("start-run")).submit();
      else await autosave.sync();
    });
  }
  isBusy = false;
}

/** @param {Autosave} autosave */
export function savingBar(autosave) {
  const { state, given } = autosave.store;
  const isAmiss = state.saving === "offline" || state.saving === "refused";
  return h(
    "div",
    { class: "actions saving" },
    h("span", { id: "saving", role: "status", class: isAmiss ? "tag warn" : "quiet" }, status(state)),
    !given.readOnly && button(t("Save revision"), () => saveRevision(autosave, false)),
    !given.readOnly && button(t("Save and run"), () => saveRevision(autosave, true), { class: "primary" }),
  );
}

/** @param {any} value */
function inWords(value) {
  if (value === null) return t("removed");
  if (typeof value === "number") return showNumber(value);
  return typeof value === "string" ? value : (value.id ?? JSON.stringify(value).slice(0, 80));
}

/** @param {Autosave} autosave */
export function conflicts(autosave) {
  const { store } = autosave;
  /** @param {import("../store.js").Conflict} conflict @param {any} value */
  async function choose({ id, path, kept }, value) {
    if (value !== kept) store.change((doc) => put(doc, path, value ?? undefined));
    await autosave.sync();
    if (!autosave.isPending) await attempt(autosave, () => ask("DELETE", `${store.given.url}conflicts/${id}/`));
    await autosave.sync();
  }
  return store.state.stored.conflicts.map((conflict) => {
    const place = placeInWords(store.given.schema, store.state.doc, conflict.path);
    const disabled = store.given.readOnly;
    return h(
      "div",
      { class: "notice warn actions", role: "alert" },
      t("{place} was changed by two people at once, last by {name}.", { place, name: conflict.by }),
      button(t("Keep: {value}", { value: inWords(conflict.kept) }), () => choose(conflict, conflict.kept), {
        disabled,
      }),
      button(t("Take: {value}", { value: inWords(conflict.lost) }), () => choose(conflict, conflict.lost), {
        disabled,
      }),
    );
  });
}
