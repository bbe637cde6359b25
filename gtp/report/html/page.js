"use strict";
let lit = [];

function pointAt(target) {
  for (const element of lit) element.classList.remove("lit");
  const step = target instanceof Element && target.closest("[data-points]");
  if (!step) return void (lit = []);
  const names = new Set(step.dataset.points.split(" "));
  const drawn = [...step.closest("article").querySelectorAll("[data-names]")];
  lit = [step, ...drawn.filter((x) => x.dataset.names.split(" ").some((n) => names.has(n)))];
  for (const element of lit) element.classList.add("lit");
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
