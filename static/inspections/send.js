// Sends the form without leaving the page, so that a basement's poor signal or a slip costs no text and no photo.

const form = /** @type {HTMLFormElement} */ (document.getElementById("finding-form"));
const unsent = /** @type {HTMLElement} */ (document.getElementById("unsent"));
const refusal = /** @type {HTMLElement} */ (document.getElementById("refusal"));
let isEdited = false;

form.addEventListener("input", () => {
  isEdited = true;
});
addEventListener("beforeunload", (event) => isEdited && event.preventDefault());

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  const body = new FormData(form, event.submitter);
  form.inert = unsent.hidden = true;
  try {
    const response = await fetch(location.pathname, { method: "POST", body, headers: { "X-Requested-With": "fetch" } });
    if (response.status === 201) {
      isEdited = false;
      location.assign(response.headers.get("Location") ?? "");
      return;
    }
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    const said =
      page.querySelector("#refusal > *") ??
      (response.ok ? null : page.querySelector("main .notice:not([hidden]), main h1 + p"));
    refusal.replaceChildren(...(said ? [said] : []));
    unsent.hidden = Boolean(said);
    said?.scrollIntoView({ block: "center" });
  } catch {
    unsent.hidden = false;
  }
  form.inert = false;
});
