// Show how each typed answer is read, and leave Enter to an input method.
"use strict";
(() => {
  const PREVIEW_DELAY_MS = 300;
  const words = document.currentScript.dataset;

  async function fetchReading(card, input) {
    const response = await Mechdrill.call(card.dataset.preview, "POST", { name: input.dataset.name, text: input.value });
    if (!response.ok) throw new Error(response.statusText);
    return response.json();
  }

  async function showReading(input) {
    const [typed, card] = [input.value, input.closest("[data-preview]")];
    const reading = await fetchReading(card, input).catch(() => ({ message: words.offline }));
    if (input.value !== typed) return; // A later keystroke has its own request.
    const line = document.getElementById(input.getAttribute("aria-describedby"));
    line.classList.toggle("unreadable", !reading.readable);
    line.dataset.readAs = reading.read_as ?? "";
    if (!reading.readable) {
      line.textContent = reading.message ?? "";
    } else if (reading.mathml) {
      // The server made it from the tree that it read, and not from the typed text.
      line.replaceChildren(`${words.readAs} `, Object.assign(document.createElement("span"), { className: "maths", innerHTML: reading.mathml }));
    } else {
      line.textContent = `${words.readAs} ${reading.read_as}`;
    }
    if (reading.readable && reading.message) line.append(` · ${reading.message}`);
  }

  function watchTyping(input) {
    let timer;
    let isComposing = false;
    const schedule = () => {
      clearTimeout(timer);
      if (!isComposing) timer = setTimeout(() => showReading(input), PREVIEW_DELAY_MS);
    };
    input.addEventListener("input", schedule);
    input.closest("li").addEventListener("refilled", schedule);
    addEventListener("online", () => input.value && schedule());
    input.addEventListener("compositionstart", () => (isComposing = true));
    input.addEventListener("compositionend", () => {
      isComposing = false;
      schedule();
    });
    input.addEventListener("keydown", (event) => {
      // Safari ends the composition before this event, and marks it only by key code 229.
      if (event.key === "Enter" && (isComposing || event.isComposing || event.keyCode === 229)) event.preventDefault();
    });
    // A marked answer comes with its reading.
    if (input.value && input.closest("li").matches(".edited, :not(:has(.verdict))")) showReading(input);
  }

  const watchAllIn = (root) => root.querySelectorAll("input[data-name]").forEach(watchTyping);
  document.addEventListener("added", ({ target }) => watchAllIn(target));
  watchAllIn(document);
})();
