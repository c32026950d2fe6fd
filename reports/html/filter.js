// @ts-check
// Filters the page. It only hides, dims and unfolds what is there, and writes only plain text.
"use strict";

/** @typedef {{standard: string, outcome: string, clause: string, text: string}} Filter */

/** @type {(selector: string) => HTMLElement[]} */
const all = (selector) => Array.from(document.querySelectorAll(selector));

/** @type {(text: string) => string} */
const plain = (text) => text.replace(/\s+/g, " ").trim().toLowerCase();

const form = /** @type {HTMLFormElement} */ (document.getElementById("filter"));
const folded = all("details:not([open])");
const isUnfolded = () => form.unfold.getAttribute("aria-pressed") === "true";
const cells = new Map(all(".cell").map((cell) => [cell.getAttribute("href"), cell]));
const items = all("[data-outcomes]").map((element) => ({
  element,
  cell: cells.get(`#${element.id}`),
  outcomes: (element.dataset.outcomes ?? "").split(" "),
  clauses: plain(element.dataset.clauses ?? "").split(" "),
  text: plain(element.textContent ?? ""),
}));

/** @returns {Filter} */
function chosen() {
  return {
    standard: form.standard.value,
    outcome: form.outcome.value,
    clause: plain(form.clause.value).replace(/\.$/, ""),
    text: plain(form.text.value),
  };
}

/** @type {(item: typeof items[number], filter: Filter) => boolean} */
function matches(item, { standard, outcome, clause, text }) {
  return (
    (!standard || item.element.dataset.standard === standard) &&
    (!outcome || item.outcomes.includes(outcome)) &&
    (!clause || item.clauses.some((own) => `${own}.`.startsWith(`${clause}.`))) &&
    item.text.includes(text)
  );
}

/** @type {(element: Element | null) => boolean} */
const showsAnItem = (element) => Boolean(element?.querySelector("[data-outcomes]:not([hidden])"));

/** @type {(selector: string, noun: string) => string} */
function shown(selector, noun) {
  return `${all(`${selector}:not([hidden])`).length} of ${all(selector).length} ${noun}`;
}

/** Says what is left out, at the top and where the page is signed. @param {Filter} filter */
function announce(filter) {
  const words = { ...filter, outcome: filter.outcome && form.outcome.selectedOptions[0].text };
  const terms = Object.entries(words).filter(([, value]) => value);
  const by = terms.map(([name, value]) => `${name} “${value}”`).join(", ");
  const rest = `${shown(".deviation", "deviations")}, ${shown(".requirements tr[id]", "requirements")}`;
  document.body.classList.toggle("filtered", terms.length > 0);
  form.shown.value = by && rest;
  for (const notice of all(".filter-notice")) {
    notice.hidden = !by;
    notice.textContent = by && `Filtered by ${by}. This is not the whole report: it shows ${rest}.`;
  }
}

function apply() {
  const filter = chosen();
  for (const item of items) {
    const hidden = !matches(item, filter);
    item.element.toggleAttribute("hidden", hidden);
    item.cell?.classList.toggle("dimmed", hidden);
  }
  for (const group of all("[data-group]")) group.hidden = !showsAnItem(group);
  announce(filter);
  const isFiltered = document.body.classList.contains("filtered");
  for (const list of all(".more")) {
    list.toggleAttribute("open", isFiltered || isUnfolded() || !folded.includes(list));
  }
  for (const note of all(".nothing-matches")) {
    note.hidden = !isFiltered || showsAnItem(note.closest("section"));
  }
}

/** A link must lead somewhere, even if its end is folded or filtered out. @param {string} link */
function reveal(link) {
  const element = document.getElementById(link.slice(1));
  if (element?.hidden) form.reset();
  if (element instanceof HTMLDetailsElement) element.open = true;
  element?.closest(".more")?.setAttribute("open", "");
}

form.unfold.addEventListener("click", () => {
  form.unfold.setAttribute("aria-pressed", String(!isUnfolded()));
  for (const details of folded) details.toggleAttribute("open", isUnfolded());
  apply();
});
form.addEventListener("input", apply);
form.addEventListener("submit", (event) => event.preventDefault());
form.addEventListener("reset", () => {
  // The event comes before the fields are emptied.
  for (const name of Object.keys(chosen())) form[name].value = "";
  apply();
});
document.addEventListener("click", ({ target }) => {
  const link = target instanceof Element && target.closest("a")?.getAttribute("href");
  if (link) reveal(link);
});
reveal(location.hash);
form.hidden = false;
