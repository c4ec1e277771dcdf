// The question editor: line numbers, a live preview, and a draft that survives a reload.
"use strict";
(() => {
  const PREVIEW_DELAY_MS = 900;
  const form = document.getElementById("editor");
  const text = form.elements.source;
  const [numbers, preview, checking] = ["line-numbers", "preview", "checking"].map((id) => document.getElementById(id));
  const draftKey = `${location.pathname}${location.search}:${form.elements.based_on.value}`;
  let timer;
  let isChecking = false;

  function numberLines() {
    const faulty = [...preview.querySelectorAll("[data-line]")].map((link) => Number(link.dataset.line));
    numbers.replaceChildren(
      ...text.value.split("\n").map((_, index) => {
        const line = document.createElement(faulty.includes(index + 1) ? "mark" : "span");
        line.textContent = `${index + 1}\n`;
        return line;
      }),
    );
    numbers.scrollTop = text.scrollTop;
  }

  async function check() {
    if (isChecking) return;
    const checked = text.value;
    [isChecking, checking.hidden] = [true, false];
    const response = await Mechdrill.call(form.dataset.preview, "POST", new FormData(form)).catch(() => null);
    // The server has escaped all that the author wrote, and the page's policy would run no script in it.
    if (response?.ok) preview.innerHTML = await response.text();
    else preview.textContent = form.dataset.offline;
    numberLines();
    [isChecking, checking.hidden] = [false, true];
    if (text.value !== checked) check();
  }

  document.addEventListener("click", (event) => {
    const line = Number(event.target.dataset.line);
    if (!line) return;
    const lines = text.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
    text.focus();
    text.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
    text.scrollTop = (text.scrollHeight * (line - 5)) / lines.length;
  });
  text.addEventListener("scroll", () => (numbers.scrollTop = text.scrollTop));
  text.addEventListener("input", () => {
    Mechdrill.remember(draftKey, text.value);
    numberLines();
    clearTimeout(timer);
    timer = setTimeout(check, PREVIEW_DELAY_MS);
  });
  // A refused save comes back with the text, so the draft is no longer needed.
  form.addEventListener("submit", () => Mechdrill.remember(draftKey, null));

  // Typing may have begun before this script arrived.
  if (text.value === text.defaultValue) text.value = Mechdrill.recall(draftKey) ?? text.value;
  else Mechdrill.remember(draftKey, text.value);
  numberLines();
  check();
})();
