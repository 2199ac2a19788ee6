// Saves the mode table as it is edited. Its inputs are updated and never replaced, so that typing on through a save loses nothing.

/** @typedef {HTMLInputElement | HTMLSelectElement} Field */

const form = /** @type {HTMLFormElement | null} */ (document.getElementById("scoring"));
/** The field being typed in, whose value is not yet meant. @type {EventTarget | null} */
let unfinished = null;
/** Each field's value when the last save left. @type {Map<Field, string>} */
let sent = new Map();
/** Whether the last save got no page in answer, as when the disk is full or the server cannot be reached. */
let failed = false;

/** @param {ParentNode} root @param {string} name @returns {Field | null} */
function named(root, name) {
  return root.querySelector(`[name="${name}"]`);
}

/** @param {HTMLFormElement} table @param {Document} answer @param {boolean} refused */
function update(table, answer, refused) {
  const keys = (/** @type {ParentNode} */ root) =>
    [...root.querySelectorAll("[name^='key.']")].map((key) => key.getAttribute("value")).join("\n");
  // The rows are no longer the same modes, as after someone else's upload. A refusal must stay to be read.
  if (keys(answer) !== keys(table)) return refused ? undefined : location.reload();
  for (const [field, value] of sent) {
    const saved = named(answer, field.name);
    const was = named(table, `was.${field.name}`);
    if (!saved || !was) continue;
    const untouched = field.value === value && field !== unfinished;
    if (untouched) field.value = saved.value;
    // A field that was edited meanwhile cannot show a colleague's value, so its next save must not claim to have seen it.
    if (untouched || value !== was.value) was.value = named(answer, was.name)?.value ?? "";
    field.setAttribute("placeholder", saved.getAttribute("placeholder") ?? "");
    field.setAttribute("aria-invalid", saved.getAttribute("aria-invalid") ?? "false");
  }
  // A fix time can make a mode one that came back, which may then have a second fix.
  for (const part of table.querySelectorAll("[data-again]"))
    part.toggleAttribute("hidden", answer.getElementById(part.id)?.hasAttribute("hidden"));
  for (const cell of table.querySelectorAll(".about"))
    cell.replaceChildren(...(answer.getElementById(cell.id)?.childNodes ?? []));
}

form?.addEventListener("input", ({ target }) => {
  unfinished = target;
});
form?.addEventListener("change", () => {
  unfinished = null;
});
form?.addEventListener("focusout", () => {
  unfinished = null;
});

// The table and the changes to ticked modes are one form, so Enter must be led to the field's own button.
form?.addEventListener("keydown", (event) => {
  const field = event.target;
  if (event.key !== "Enter" || !(field instanceof HTMLInputElement)) return;
  const button = field.closest(".inline, #clashes")?.querySelector("button");
  if (!button && !field.matches(".live")) return;
  event.preventDefault();
  field.blur();
  field.focus();
  if (button) button.click();
  else if (failed) field.dispatchEvent(new Event("change", { bubbles: true }));
});

form?.addEventListener("htmx:configRequest", (event) => {
  const { formData } = /** @type {CustomEvent<{formData: FormData}>} */ (event).detail;
  // htmx adds the button last pressed or focused, which would turn this save into a merge or a change to the ticked modes.
  for (const button of form.querySelectorAll("button")) formData.delete(button.name);
  sent = new Map();
  for (const field of /** @type {NodeListOf<Field>} */ (form.querySelectorAll(".live"))) {
    const value = field === unfinished ? (named(form, `was.${field.name}`)?.value ?? "") : field.value;
    formData.set(field.name, value);
    sent.set(field, value);
  }
});

form?.addEventListener("htmx:afterRequest", (event) => {
  const { xhr } = /** @type {CustomEvent<{xhr: XMLHttpRequest}>} */ (event).detail;
  failed = ![200, 409, 422].includes(xhr.status);
  if (failed) document.getElementById("save-again")?.removeAttribute("hidden");
  else update(form, new DOMParser().parseFromString(xhr.responseText, "text/html"), xhr.status !== 200);
});
