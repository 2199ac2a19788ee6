// A plan is stored only on Save, so leaving with changes asks first.

let typed = false;
/** Whether the editor's own form is being sent. Its answer is a download, a saved plan, or a form that is marked as unsaved. */
let sending = false;

document.addEventListener("input", ({ target }) => {
  typed ||= target instanceof Element && target.matches("#plan :not(#box, #calendar)");
});

document.addEventListener("submit", ({ target }) => {
  sending = target instanceof Element && target.id === "plan";
});

addEventListener("beforeunload", (event) => {
  const savable = document.querySelector("#plan:has(button.primary)");
  if (savable && !sending && (typed || savable.hasAttribute("data-unsaved"))) event.preventDefault();
  sending = false;
});

// Enter redraws, so that a half-typed plan is never stored. The reason is typed last, and its own button is Save.
document.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.isComposing || event.target !== document.querySelector("#plan #reason")) return;
  event.preventDefault();
  /** @type {HTMLElement} */ (document.querySelector("#plan button.primary")).click();
});
