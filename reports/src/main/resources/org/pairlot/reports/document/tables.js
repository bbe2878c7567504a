const SORTED_FROM = 4;
const SEARCHED_FROM = 41;
const collator = new Intl.Collator("en", { numeric: true });

function compare(a, b) {
  const [x, y] = [a.dataset.value, b.dataset.value].map(Number);
  if (Number.isNaN(x) && Number.isNaN(y)) return collator.compare(a.textContent, b.textContent);
  if (Number.isNaN(x) || Number.isNaN(y)) return Number.isNaN(x) ? 1 : -1;
  return x - y;
}

function sortBy(table, header) {
  const sign = header.ariaSort === "ascending" ? -1 : 1;
  for (const other of header.parentNode.cells) other.removeAttribute("aria-sort");
  header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
  const column = header.cellIndex;
  const body = table.tBodies[0];
  body.append(...[...body.rows].sort((a, b) => sign * compare(a.cells[column], b.cells[column])));
}

function makeSortable(table) {
  for (const header of table.tHead.rows[0].cells) {
    if (!header.textContent.trim()) continue;
    const button = document.createElement("button");
    button.type = "button";
    button.append(...header.childNodes);
    button.addEventListener("click", () => sortBy(table, header));
    header.append(button);
  }
}

function makeSearchable(table) {
  const rows = [...table.tBodies[0].rows];
  const search = document.createElement("input");
  search.type = "search";
  search.className = "search";
  search.placeholder = search.ariaLabel = `Search ${rows.length.toLocaleString("en")} rows`;
  search.addEventListener("input", () => {
    const wanted = search.value.trim().toLowerCase();
    for (const row of rows) row.hidden = !row.textContent.toLowerCase().includes(wanted);
  });
  table.parentNode.before(search);
  table.parentNode.classList.add("long");
}

for (const table of document.querySelectorAll(".grid table")) {
  const length = table.tBodies[0].rows.length;
  if (length >= SORTED_FROM) makeSortable(table);
  if (length >= SEARCHED_FROM) makeSearchable(table);
}
