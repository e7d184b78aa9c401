// @ts-check
"use strict";

/**
 * What is known of a cluster, wherever it stands.
 * @typedef {object} Cluster
 * @property {string} bytes in hexadecimal; empty if no byte stands for it
 * @property {string[]} positions its sets and positions, or the encoding that it was read as
 * @property {string[]} characters its code points, with their names
 * @property {string[]} traits its level, ISO 6630 roles and so on
 */

/**
 * A cluster's place in a specimen and in its file, and its index among the clusters.
 * @typedef {[x: number, y: number, width: number, height: number, offset: number | null,
 *            cluster: number]} Cell
 */

/** So many specimens are drawn at once, and the rest as they come near the window. */
const DRAWN_AT_ONCE = 120;

/**
 * @param {string} selector
 * @param {ParentNode} root
 * @returns {HTMLElement[]}
 */
const all = (selector, root = document) => Array.from(root.querySelectorAll(selector));

/** @param {string} id */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/**
 * @param {string} tag
 * @param {...(Node | string)} children strings stay text
 */
function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

/** @type {Cluster[]} */
const clusters = JSON.parse(byId("clusters").textContent ?? "[]");
const findings = all(".finding");
const filters = /** @type {HTMLFormElement} */ (byId("filters"));

/** The finding or inventory entry in hand. @type {HTMLElement | undefined} */
let current;
/** The cluster that the arrow keys move from. @type {Element | undefined} */
let cursor;

// Specimens

/** @type {WeakMap<Element, Cell>} */
const cellOf = new WeakMap();

/** @param {Cell} cell */
function cellRectangle(cell) {
  const rectangle = document.createElementNS("http://www.w3.org/2000/svg", "rect");
  ["x", "y", "width", "height"].forEach((name, i) => rectangle.setAttribute(name, `${cell[i]}`));
  rectangle.classList.add("cluster");
  cellOf.set(rectangle, cell);
  return rectangle;
}

/** Takes a specimen out of its template, and makes its clusters selectable.
 * @param {HTMLElement} specimen */
function draw(specimen) {
  const template = specimen.querySelector("template");
  if (!template) return;
  template.replaceWith(template.content);
  /** @type {Cell[]} */
  const cells = JSON.parse(specimen.dataset.cells ?? "[]");
  specimen.querySelector("svg")?.append(...cells.map(cellRectangle));
}

function drawAsNeeded() {
  const specimens = all(".specimen");
  const observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      if (!isIntersecting) continue;
      draw(/** @type {HTMLElement} */ (target));
      observer.unobserve(target);
    }
  }, { rootMargin: "100% 0px" });

  specimens.slice(0, DRAWN_AT_ONCE).forEach(draw);
  specimens.slice(DRAWN_AT_ONCE).forEach((specimen) => observer.observe(specimen));
  addEventListener("beforeprint", () => specimens.forEach(draw));
}

// The inspector

/** A large picture of one cluster. @param {Element} rectangle */
function magnify(rectangle) {
  const [x, y, width, height] = /** @type {Cell} */ (cellOf.get(rectangle));
  const picture = /** @type {Element} */ (rectangle.parentElement?.cloneNode(true));
  all(".cluster, .underline", picture).forEach((part) => part.remove());
  picture.setAttribute("viewBox", [x, y, width, height].join(" "));
  return picture;
}

/** @param {Element} rectangle */
function describe(rectangle) {
  const [, , , , offset, index] = /** @type {Cell} */ (cellOf.get(rectangle));
  const { bytes, positions, characters, traits } = clusters[index];
  const specimen = /** @type {HTMLElement} */ (rectangle.closest(".specimen"));
  const place = offset === null ? "" : `, byte ${offset}`;
  /** @type {[string, Node | string][]} */
  const rows = [
    ["Bytes", bytes ? element("code", bytes) : "none"],
    ["Set", positions.join("\n")],
    ["Unicode", characters.join("\n")],
    ["Also", traits.join(", ")],
  ];
  const list = rows
    .filter(([, value]) => value)
    .flatMap(([name, value]) => [element("dt", name), element("dd", value)]);
  const title = element("h3", specimen.dataset.title + place);
  return element("div", magnify(rectangle), title, element("dl", ...list));
}

function inspect() {
  const selected = all(".cluster.selected");
  byId("details").replaceChildren(...selected.map(describe));
  byId("inspector").hidden = !selected.length;
}

/** Selects a cluster in place of any other in its specimen. @param {Element} rectangle */
function select(rectangle) {
  rectangle.parentElement?.querySelector(".selected")?.classList.remove("selected");
  rectangle.classList.add("selected");
  cursor = rectangle;
}

function deselect() {
  all(".cluster.selected").forEach((rectangle) => rectangle.classList.remove("selected"));
  current?.classList.remove("current");
  current = cursor = undefined;
}

/** Makes a finding or an inventory entry current, with the marked cluster of each side selected.
 * @param {HTMLElement} card */
function choose(card) {
  deselect();
  current = card;
  card.classList.add("current");
  for (const specimen of all(".specimen[data-marked]", card).reverse()) {
    draw(specimen);
    select(all(".cluster", specimen)[Number(specimen.dataset.marked)]);
  }
}

/** @param {number} step */
function moveToFinding(step) {
  const shown = findings.filter((finding) => !finding.hidden);
  const from = current ? shown.indexOf(current) : -1;
  const next = from < 0 ? shown.at(step > 0 ? 0 : -1) : shown[from + step];
  if (!next) return;
  choose(next);
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: "nearest" });
}

/** @param {number} step */
function moveToCluster(step) {
  const next = step > 0 ? cursor?.nextElementSibling : cursor?.previousElementSibling;
  if (next && cellOf.has(next)) select(next);
}

// Filters

/** @param {string} name */
const filter = (name) => /** @type {HTMLInputElement} */ (filters.elements.namedItem(name));
const CHOICES = ["severity", "code", "field"];

function offerChoices() {
  for (const name of CHOICES) {
    const values = new Set(all(`#totals [data-${name}]`).map((row) => row.dataset[name] ?? ""));
    filter(name).append(...Array.from(values, (value) => new Option(value, value)));
  }
}

function applyFilters() {
  const wanted = CHOICES.map((name) => [name, filter(name).value]).filter(([, value]) => value);
  const search = filter("search").value.trim().toLowerCase();

  for (const finding of findings) {
    const { id = "", record } = finding.dataset;
    finding.hidden = wanted.some(([name, value]) => finding.dataset[name] !== value) ||
      !(id.toLowerCase().includes(search) || record === search);
  }
  const shown = findings.filter((finding) => !finding.hidden).length;
  byId("shown").textContent = `${shown} of ${findings.length}`;
  byId("no-match").hidden = shown > 0 || !findings.length;
  if (current?.hidden) deselect();
  inspect();
}

/** Shows the findings that a row of the totals counts. @param {HTMLElement} row */
function filterBy(row) {
  for (const name of [...CHOICES, "search"]) filter(name).value = row.dataset[name] ?? "";
  applyFilters();
  byId("findings").scrollIntoView();
}

// Events

/** @type {Record<string, () => void>} */
const KEYS = {
  j: () => moveToFinding(1),
  n: () => moveToFinding(1),
  k: () => moveToFinding(-1),
  p: () => moveToFinding(-1),
  ArrowRight: () => moveToCluster(1),
  ArrowLeft: () => moveToCluster(-1),
  "/": () => filter("search").focus(),
  Escape: deselect,
};

/** @type {Record<string, () => void>} */
const BUTTONS = { next: KEYS.j, previous: KEYS.k, close: deselect };

/** @param {KeyboardEvent} event */
function onKey(event) {
  const isTyping = /** @type {Element} */ (event.target).matches("input, select");
  const action = isTyping ? event.key === "Enter" && KEYS.j : KEYS[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
  inspect();
}

/** @param {MouseEvent} event */
function onClick(event) {
  const target = /** @type {Element} */ (event.target);
  const card = /** @type {HTMLElement | null} */ (target.closest(".finding, .stock"));
  const button = target.closest("button");
  const row = button?.closest("tr");

  if (card && card !== current) choose(card);
  if (cellOf.has(target)) select(target);
  if (row) filterBy(row);
  if (button) BUTTONS[button.id]?.();
  if (card || button) inspect();
}

document.addEventListener("keydown", onKey);
document.addEventListener("click", onClick);
filters.addEventListener("input", applyFilters);
filters.addEventListener("change", applyFilters);
filters.addEventListener("reset", () => setTimeout(applyFilters));
offerChoices();
applyFilters();
drawAsNeeded();
