"use strict";
let lit = [];

function pointAt(target) {
  for (const element of lit) element.classList.remove("lit");
  for (const shape of document.querySelectorAll(".shown")) shape.remove();
  const step = target instanceof Element && target.closest("[data-points]");
  if (!step) return void (lit = []);
  const names = new Set(step.dataset.points.split(" "));
  const drawn = [...step.closest("article").querySelectorAll("[data-names]")];
  lit = [step, ...drawn.filter((x) => x.dataset.names.split(" ").some((n) => names.has(n)))];
  for (const element of lit) element.classList.add("lit");
  for (const figure of step.closest("article").querySelectorAll("g.figure")) {
    const path = (step.dataset.marks || "").split(",").map((mark) => outline(figure, mark)).join("");
    if (!path) continue;
    const shape = document.createElementNS(figure.namespaceURI, "path");
    shape.setAttribute("class", "shown");
    shape.setAttribute("d", path);
    figure.prepend(shape);
  }
}

// The path of a mark such as "angle A B C", from the places of the figure's dots.
function outline(figure, mark) {
  const [kind, ...names] = mark.split(" ");
  const dots = [...figure.querySelectorAll(".point[data-names]")];
  const found = names.map((name) => dots.find((x) => x.dataset.names.split(" ").includes(name)));
  if (!names.length || found.includes(undefined)) return "";
  const places = found.map(({ firstChild: dot }) => [dot.cx.baseVal.value, dot.cy.baseVal.value]);
  const [a, b, c] = places;
  const open = "M" + places.join("L");
  if (kind === "line") return open;
  if (kind === "triangle") return open + "Z";
  const [u, v] = [a, c].map(([x, y]) => [x - b[0], y - b[1]]);
  const turn = u[0] * v[1] - u[1] * v[0];
  const [p, q] = [u, v].map((way) => Math.hypot(...way));
  if (kind === "angle") {
    const r = Math.min(26, p / 2, q / 2);
    const near = (way, length) => b.map((x, i) => x + (way[i] * r) / length);
    return `${open}M${near(u, p)}A${r},${r} 0 0 ${+(turn > 0)} ${near(v, q)}`;
  }
  const x = (p * p * v[1] - q * q * u[1]) / (2 * turn);
  const y = (q * q * u[0] - p * p * v[0]) / (2 * turn);
  const half = `A${Math.hypot(x, y)},${Math.hypot(x, y)} 0 0 0 `;
  return `M${b}${half}${[b[0] + 2 * x, b[1] + 2 * y]}${half}${b}`;
}

for (const kind of ["pointerover", "focusin", "click"]) {
  document.addEventListener(kind, (event) => pointAt(event.target));
}

const filters = document.querySelector(".filters");

function applyFilters() {
  const wanted = filters.querySelector("[aria-pressed=true]").dataset.filter;
  const words = filters.querySelector("input").value.toLowerCase().split(/\s+/);
  const articles = document.querySelectorAll("article");
  const rows = [...document.querySelectorAll("#index li")];
  rows.forEach((row, i) => {
    const text = row.textContent.toLowerCase();
    const fits = wanted === "all" || row.dataset.status.split(" ").includes(wanted);
    row.hidden = articles[i].hidden = !(fits && words.every((word) => text.includes(word)));
  });
  document.querySelector("#index .empty").hidden = rows.some((row) => !row.hidden);
}

if (filters) {
  filters.hidden = false;
  filters.addEventListener("input", applyFilters);
  filters.addEventListener("click", (event) => {
    const chosen = event.target.closest("button");
    if (!chosen) return;
    for (const button of filters.querySelectorAll("button")) {
      button.setAttribute("aria-pressed", button === chosen);
    }
    applyFilters();
  });
}
