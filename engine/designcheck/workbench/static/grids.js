// Grids: typing in a cell, a paste from a spreadsheet, rows removed and columns added.

import { act, columns, headings } from "./session.js";

const form = document.getElementById("form");

/** Returns the grid's key and its columns, which from now on stay while they are empty. */
function gridOf(inner) {
  const { grid, columns: names } = inner.closest(".grid").dataset;
  columns[grid] = JSON.parse(names).filter(Boolean);
  return { grid, key: JSON.parse(grid), names: JSON.parse(names) };
}

/** Returns the unit that heads each column just now. A bare number is in the unit that its writer sees. */
function unitsOf(inner) {
  const cells = inner.closest(".grid").querySelectorAll("th[data-unit]");
  const units = Object.fromEntries([...cells].map(({ dataset }) => [dataset.key, dataset.unit]));
  const { grid, key } = gridOf(inner);
  headings[grid] = { key, units };
  return units;
}

export function cellEdit(input) {
  const [row, column] = JSON.parse(input.dataset.key).slice(-2);
  return { kind: "cell", key: gridOf(input).key, row, column, text: input.value, units: unitsOf(input) };
}

// A spreadsheet ends even a single cell with one. Any other tab or line end moves a figure to another cell.
const withoutLastLineEnd = (text) => text.replace(/\r?\n$/, "");

form.addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  if (event.target.dataset?.kind !== "cell" || !/[\t\n]/.test(withoutLastLineEnd(text))) return;
  event.preventDefault();
  const { key, row, column, units } = cellEdit(event.target);
  const { names } = gridOf(event.target);
  act({ edit: { kind: "paste", key, row, columns: names.slice(names.indexOf(column)), text, units } });
});

form.addEventListener("click", ({ target, detail: clicks }) => {
  // The second click of a double click would land on the next row's button.
  if (target.dataset.remove && clicks < 2) act({ edit: { kind: "remove_row", key: gridOf(target).key, row: Number(target.dataset.remove) } });
});

form.addEventListener("change", ({ target }) => {
  if (!target.matches(".add-column") || !target.value) return;
  columns[gridOf(target).grid].push(target.value);
  act();
});

form.addEventListener("keydown", (event) => {
  const move = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
  const cell = event.target.dataset.kind === "cell" && event.target.closest("td");
  if (!move || !cell) return;
  event.preventDefault();
  const row = cell.closest("tbody").rows[cell.parentElement.sectionRowIndex + move];
  row?.cells[cell.cellIndex].querySelector("input").select();
  row?.cells[cell.cellIndex].querySelector("input").focus();
});
