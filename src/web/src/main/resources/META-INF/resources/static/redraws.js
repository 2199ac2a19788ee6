// What the user has opened or typed outlives a redraw from the server.

/** @type {Map<string, boolean>} */
const opened = new Map();
/** The fields edited since a request to replace their own form was sent. @type {Set<HTMLInputElement|HTMLSelectElement>} */
const edited = new Set();
/** @type {[start: number|null, end: number|null]|null} */
let caret = null;

/** Opens whatever is folded around the address's fragment. */
function unfold() {
  document.getElementById(location.hash.slice(1))?.closest("details")?.setAttribute("open", "");
}

document.addEventListener("input", ({ target }) => {
  if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement)) return;
  edited.add(target);
  const shown = /** @type {HTMLElement|null} */ (target.closest("[data-opens]"))?.dataset.opens;
  if (shown) document.getElementById(shown)?.setAttribute("open", "");
});

document.addEventListener("htmx:beforeRequest", () => edited.clear());

document.addEventListener("htmx:beforeSwap", () => {
  for (const fold of document.querySelectorAll("details")) if (fold.id) opened.set(fold.id, fold.open);
  const typing = document.activeElement;
  caret =
    typing instanceof HTMLInputElement && typing.type === "text" ? [typing.selectionStart, typing.selectionEnd] : null;
});

document.addEventListener("htmx:afterSwap", () => {
  for (const fold of document.querySelectorAll("details")) fold.open = opened.get(fold.id) ?? fold.open;
  for (const old of [...edited].filter((field) => !field.isConnected)) {
    edited.delete(old);
    const field = /** @type {HTMLInputElement|null} */ (document.getElementById(old.id));
    if (!field) continue;
    field.value = old.value;
    if (old instanceof HTMLInputElement) field.checked = old.checked;
    if (caret && field === document.activeElement) field.setSelectionRange(...caret);
    // The new form listens only once it has settled.
    setTimeout(() => field.dispatchEvent(new Event("input", { bubbles: true })));
  }
});

// The address holds what the page shows, so the page's downloads follow it.
document.addEventListener("htmx:replacedInHistory", () => {
  for (const link of document.querySelectorAll("a")) if (link.closest(".exports")) link.search = location.search;
});

addEventListener("hashchange", unfold);
unfold();
