// What the pages gain from scripts. Every form also works without them.
import { drawCharts } from "./charts.js";
import "./leaving.js";
import "./mode-table.js";
import "./plan-editor.js";
import { watchLeaving, watchRequest } from "./queue.js";
import "./redraws.js";
import "./responses.js";

const LARGEST_FILE = 20 * 1024 * 1024;

/** @param {string} message shown at the top of the page; empty to clear it */
function showTrouble(message) {
  const box = /** @type {HTMLElement} */ (document.getElementById("trouble"));
  box.textContent = message;
  box.hidden = !message;
  if (message) box.scrollIntoView({ block: "nearest" });
}

/** @param {string} html a refused page @returns {string} its reason */
function reasonIn(html) {
  const page = new DOMParser().parseFromString(html, "text/html");
  const reason = page.querySelector(".faults ul, #problem p");
  return reason?.textContent ?? "The server refused the request. Reload the page and try again.";
}

const UNREACHABLE = "The server cannot be reached, so nothing was saved. Check the connection and try again.";

/** Sends a file as soon as it is dropped or chosen, and shows how far it has got. @param {HTMLFormElement} form */
function sendFile(form) {
  const input = /** @type {HTMLInputElement} */ (form.querySelector("input[type=file]"));
  const progress = /** @type {HTMLProgressElement} */ (form.querySelector("progress"));
  const file = input.files?.[0];
  if (!file) return;
  if (file.size > LARGEST_FILE) {
    showTrouble(
      "The file is larger than 20 MB. Remove the columns that are not needed, or upload one phase at a time.",
    );
    return;
  }
  const request = new XMLHttpRequest();
  request.upload.onprogress = (sent) => {
    progress.value = sent.loaded / sent.total;
  };
  request.upload.onload = () => progress.removeAttribute("value");
  request.onloadend = () => {
    const next = request.getResponseHeader("HX-Redirect");
    if (next) {
      watchLeaving();
      return location.assign(next);
    }
    progress.hidden = true;
    input.value = "";
    showTrouble(request.status === 0 ? UNREACHABLE : reasonIn(request.responseText));
  };
  progress.hidden = false;
  request.open("POST", form.action);
  request.setRequestHeader("HX-Request", "true");
  watchRequest(request);
  request.send(new FormData(form));
}

/** @param {HTMLFormElement} form */
function acceptDrops(form) {
  const input = /** @type {HTMLInputElement} */ (form.querySelector("input[type=file]"));
  input.addEventListener("change", () => sendFile(form));
  form.addEventListener("dragover", (event) => {
    event.preventDefault();
    form.classList.add("over");
  });
  form.addEventListener("dragleave", () => form.classList.remove("over"));
  form.addEventListener("drop", (event) => {
    event.preventDefault();
    form.classList.remove("over");
    input.files = event.dataTransfer?.files ?? null;
    sendFile(form);
  });
}

/** A live preview is not part of its form, so the fields that it finds at fault are marked from here. */
function markFaults() {
  const preview = document.querySelector("[data-marks]");
  if (!(preview instanceof HTMLElement)) return;
  const faulty = [...preview.querySelectorAll("[data-field]")].map((fault) => fault.getAttribute("data-field"));
  for (const field of document.querySelectorAll(`#${preview.dataset.marks} :is(input, select)`)) {
    field.setAttribute("aria-invalid", String(faulty.includes(field.getAttribute("name"))));
  }
  for (const stale of document.querySelectorAll(`#${preview.dataset.marks} .fault`)) stale.textContent = "";
}

/** Puts the marking and the title in the margins of every printed page, which only a stylesheet can do. */
function markPrints() {
  /** @param {string} text @param {string} font */
  const box = (text, font) =>
    `{ content: "${[...text].map((letter) => `\\${letter.codePointAt(0)?.toString(16)} `).join("")}"; font: ${font} sans-serif; }`;
  const marking = box(document.getElementById("marking")?.textContent ?? "", "bold 9pt");
  const title = box(document.title.replace(/ · Growthline$/, "").replace(/^(.{80}).+/u, "$1…"), "7pt");
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`@page { @top-center ${marking} @bottom-center ${marking} @bottom-left ${title} }`);
  document.adoptedStyleSheets = [sheet];
  document.documentElement.classList.toggle("margins-marked", "CSSMarginRule" in window);
}

document.addEventListener("submit", (event) => {
  const question = /** @type {HTMLFormElement} */ (event.target).dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

document.addEventListener("click", async ({ target }) => {
  if (!(target instanceof HTMLElement)) return;
  if (target.dataset.print !== undefined) print();
  if (target.dataset.copy) {
    const link = /** @type {HTMLInputElement} */ (document.getElementById(target.dataset.copy));
    link.select();
    // The clipboard is offered to secure pages only; elsewhere the link is left selected.
    target.textContent = await (navigator.clipboard?.writeText(link.value) ?? Promise.reject()).then(
      () => "Copied",
      () => "Press Ctrl+C",
    );
  }
});

document.addEventListener(
  "input",
  ({ target }) => {
    if (!(target instanceof HTMLInputElement)) return;
    // Such a button holds what was last worked out, so it waits to be replaced by the next answer.
    for (const stale of document.querySelectorAll(`[data-follows="${target.form?.id}"]`))
      stale.setAttribute("disabled", "");
    const twin = target.dataset.twin && document.getElementById(target.dataset.twin);
    if (twin instanceof HTMLInputElement) twin.value = target.value;
    for (const box of target.dataset.ticks ? document.getElementsByName(target.dataset.ticks) : []) {
      /** @type {HTMLInputElement} */ (box).checked = target.checked;
    }
  },
  true,
);

document.addEventListener("htmx:afterSwap", () => {
  showTrouble("");
  markFaults();
  drawCharts();
});
document.addEventListener("htmx:sendError", () => showTrouble(UNREACHABLE));
document.addEventListener("htmx:responseError", (event) => {
  showTrouble(reasonIn(/** @type {CustomEvent<{xhr: XMLHttpRequest}>} */ (event).detail.xhr.responseText));
});

// What was typed before the scripts arrived must reach the live results too, or they would belong to other inputs.
addEventListener("pageshow", () => {
  for (const field of document.querySelectorAll("input")) {
    if (field.closest("[hx-trigger^=input]") && field.type === "text" && field.value !== field.defaultValue) {
      field.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }
});

for (const form of document.querySelectorAll("form")) if (form.classList.contains("drop")) acceptDrops(form);
markPrints();
drawCharts();
