// What the user has opened or typed outlives a redraw from the server.

const REDRAWS = "form[hx-replace-url]";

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
    for (const type of ["input", "change"]) setTimeout(() => field.dispatchEvent(new Event(type, { bubbles: true })));
  }
});

// A form that redraws the page holds the page's query. The downloads follow it at once, since the redraw can take a while.
document.addEventListener("input", ({ target }) => {
  const form = target instanceof Element ? target.closest(REDRAWS) : null;
  if (!(form instanceof HTMLFormElement)) return;
  const query = new URLSearchParams([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  for (const link of document.querySelectorAll("a")) if (link.closest(".exports")) link.search = query.toString();
});

// Enter redraws too. Sending the form would load the page anew, without what is typed in its other forms.
document.addEventListener("submit", (event) => {
  if (!(event.target instanceof Element && event.target.matches(REDRAWS))) return;
  event.preventDefault();
  event.target.dispatchEvent(new Event("input"));
});

addEventListener("hashchange", unfold);
unfold();
