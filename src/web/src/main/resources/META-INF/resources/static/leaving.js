// What was typed is not lost by leaving the page. Fields that save themselves finish first, and for any other text the browser asks.
import { losesGivenBack, noteSent, refilled } from "./given-back.js";

/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field */

/** @type {Set<Field>} */
const edited = new Set();
/** The form that the page is being left by. @type {HTMLFormElement | null} */
let submitted = null;
/** How the last change to a field that saves itself stands. @type {"saved" | "due" | "sent" | "refused"} */
let saving = "saved";
/** A click or a form that waits for that save. @type {(() => void) | null} */
let waiting = null;

/** @param {EventTarget | null} target @returns {target is HTMLInputElement} */
function savesItself(target) {
  return target instanceof Element && target.matches(".live");
}

/** @param {Event} event of htmx */
function isSave({ target }) {
  return target instanceof HTMLFormElement && [...target.elements].some(savesItself);
}

/** @param {Event} event @param {() => void} again does what the event would have done */
function finishSaving(event, again) {
  // Leaving the field is what starts its save, and a tap on a link need not leave it.
  if (savesItself(document.activeElement)) document.activeElement.blur();
  if (saving !== "due" && saving !== "sent") return;
  event.preventDefault();
  event.stopPropagation();
  waiting = again;
}

/** A redraw can replace a field with one that only looks as if it were stored. @param {Field} field */
function shownFor(field) {
  return field.isConnected ? field : /** @type {Field | null} */ (document.getElementById(field.id));
}

/** @param {Element} typedIn */
function wouldBeLost(typedIn) {
  if (!(typedIn instanceof HTMLTextAreaElement || (typedIn instanceof HTMLInputElement && typedIn.type === "text")))
    return false;
  const field = shownFor(typedIn);
  const form = field?.form;
  if (!form || form === submitted || form.getAttribute("method") !== "post") return false;
  if (field.matches(".live")) {
    const stored = form.elements.namedItem(`was.${field.name}`);
    return stored instanceof HTMLInputElement && stored.value !== field.value.trim();
  }
  // The plan editor also serves to try things out, and plan-editor.js knows when it has something to save.
  return field.value !== typedIn.defaultValue && form.id !== "plan" && !form.querySelector("[type=password]");
}

/** The names of a form's fields that hold something new. @param {HTMLFormElement} form */
function editedIn(form) {
  const fields = [...edited, .../** @type {Field[]} */ (refilled())].map(shownFor);
  return fields.flatMap((field) =>
    field?.form === form && field.type !== "file" && !(field.matches(".live") && saving === "saved")
      ? [field.name]
      : [],
  );
}

document.addEventListener("input", ({ target }) => {
  if (target instanceof Element && target.matches("input, textarea, select")) edited.add(/** @type {Field} */ (target));
});

document.addEventListener("change", ({ target }) => {
  if (savesItself(target)) saving = "due";
});
document.addEventListener("htmx:beforeSend", (event) => {
  if (isSave(event)) saving = "sent";
});
document.addEventListener("htmx:afterRequest", (event) => {
  if (!isSave(event) || saving === "due") return;
  saving = /** @type {CustomEvent<{xhr: XMLHttpRequest}>} */ (event).detail.xhr.status === 200 ? "saved" : "refused";
  if (saving === "saved") waiting?.();
  else if (waiting) document.querySelector("#trouble:not([hidden]), .faults")?.scrollIntoView({ block: "center" });
  waiting = null;
});

addEventListener(
  "click",
  (event) => {
    const control = event.target instanceof Element ? event.target.closest("a[href], button") : null;
    if (control instanceof HTMLAnchorElement && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      finishSaving(event, () => location.assign(control.href));
    }
    // The second half of a double click can land on the next page, where it would press another button.
    if (
      event.detail > 1 &&
      control instanceof HTMLButtonElement &&
      control.type === "submit" &&
      !control.matches("[hx-post]")
    ) {
      event.preventDefault();
    }
  },
  true,
);
addEventListener(
  "submit",
  (event) => {
    const form = /** @type {HTMLFormElement} */ (event.target);
    const pressed = event.submitter;
    // The save may redraw the button.
    const same = () => [...form.querySelectorAll("button")].find((button) => button.isEqualNode(pressed));
    finishSaving(event, () => form.requestSubmit(pressed?.isConnected ? pressed : same()));
  },
  true,
);
addEventListener("submit", (event) => {
  submitted = event.defaultPrevented ? null : /** @type {HTMLFormElement} */ (event.target);
  if (submitted) noteSent(submitted, editedIn(submitted));
});

addEventListener("beforeunload", (event) => {
  const ownSave = submitted && [...submitted.elements].some(savesItself);
  const unsaved = (saving !== "saved" && !ownSave) || losesGivenBack(submitted);
  if (unsaved || [...edited, ...refilled()].some(wouldBeLost)) event.preventDefault();
  submitted = null;
});
