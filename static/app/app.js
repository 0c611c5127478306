// Conveniences only: every page works without this file.

// A link to another view of the same page replaces the workbench in place. htmx's own boost misses links in SVG.
document.addEventListener("click", async (event) => {
  const link = event.target.closest("[data-swap-links] a");
  const href = link?.getAttribute("href");
  if (!href?.startsWith("?") || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
  event.preventDefault();
  const scrolled = [...document.querySelectorAll(".drawing")].map((drawing) => drawing.scrollLeft);
  const url = location.pathname + href;
  await htmx.ajax("GET", url, { target: "#workbench", select: "#workbench", swap: "outerHTML" });
  history.replaceState(null, "", url);
  document.querySelectorAll(".drawing").forEach((drawing, index) => (drawing.scrollLeft = scrolled[index]));
  revealChosenCheck();

  // The keyboard stays on a control that is still there, and otherwise moves to what was opened.
  const control = link.id && document.getElementById(link.id);
  const opened = document.querySelector("#calculation, #rows");
  (control || opened).focus({ preventScroll: true });
  const top = opened.getBoundingClientRect().top;
  if (!control && (top < 0 || top > innerHeight - 200)) opened.scrollIntoView();
});

function revealChosenCheck() {
  const row = document.querySelector(".picker [aria-current]");
  if (row) row.closest(".picker").scrollTop = row.offsetTop - 2 * row.offsetHeight;
}
revealChosenCheck();

// A result that silently failed to load would be read as the one that was asked for.
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  if (detail.successful) document.getElementById("offline").hidden = true;
});
for (const name of ["htmx:sendError", "htmx:responseError"]) {
  document.addEventListener(name, () => (document.getElementById("offline").hidden = false));
}

// An ended session is redirected to the sign-in page, which is no fragment.
document.addEventListener("htmx:beforeSwap", (event) => {
  if (new URL(event.detail.xhr.responseURL).pathname === location.pathname) return;
  event.preventDefault();
  location.reload();
});

document.addEventListener("submit", (event) => {
  const question = event.target.dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.addEventListener("focusin", ({ target }) => {
  if (target.matches("input[readonly]")) target.select();
});
