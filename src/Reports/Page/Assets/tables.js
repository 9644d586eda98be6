"use strict";

// A click on a column's heading sorts by it, and a second click reverses that. Cells without a value go last.
for (const button of document.querySelectorAll("th button")) {
  button.addEventListener("click", () => {
    const heading = button.parentElement;
    const table = heading.closest("table");
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    const isNumeric = heading.classList.contains("number");
    const keyOf = cell => (isNumeric ? Number(cell?.dataset.value) : cell?.textContent ?? "");
    const compare = (a, b) => (isNumeric
      ? Number.isNaN(a) - Number.isNaN(b) || sign * ((a > b) - (a < b))
      : sign * a.localeCompare(b, "en", { numeric: true }));
    const rows = [...table.tBodies[0].rows].map(row => ({ row, key: keyOf(row.cells[heading.cellIndex]) }));
    rows.sort((a, b) => compare(a.key, b.key)).forEach(({ row }) => table.tBodies[0].append(row));
    table.querySelector("[aria-sort]")?.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  });
}
