// Text is not stored just because it has been to the server. A form that stores anything ends in a redirect, so a page that answers a
// post, such as a preview or a refusal, is the only place that has what was entered. The names of those fields go from page to page here.

const KEY = "fields-sent";
const answersPost = document.body.hasAttribute("data-answers-post");

/** @param {string[]} [names] to be kept for the next page @returns {string[]} those that are kept */
function kept(names) {
  try {
    if (names) sessionStorage.setItem(KEY, JSON.stringify(names));
    return JSON.parse(sessionStorage.getItem(KEY) ?? "[]");
  } catch {
    // A browser that blocks storage can still read a review.
    return [];
  }
}

const [arrival] = /** @type {PerformanceNavigationTiming[]} */ (performance.getEntriesByType("navigation"));
const sent = answersPost || arrival?.type === "back_forward" ? kept() : kept([]);
const givenBack = answersPost ? sent : [];

/** @param {HTMLFormElement} form that is being sent @param {string[]} edited the names of its fields that were changed on this page */
export function noteSent(form, edited) {
  const names = new Set([...edited, ...givenBack.filter((name) => form.elements.namedItem(name))]);
  kept(form.querySelector("[type=password]") ? [] : [...names]);
}

/** The fields that were sent before Back was pressed, which the browser fills in again. */
export function refilled() {
  return answersPost ? [] : sent.flatMap((name) => [...document.getElementsByName(name)]);
}

/** @param {HTMLFormElement | null} form that the page is being left by */
export function losesGivenBack(form) {
  return givenBack.some((name) => !form || (document.getElementsByName(name).length && !form.elements.namedItem(name)));
}
