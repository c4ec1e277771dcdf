// The question editor: line numbers, a live preview, and a draft that survives a reload.
"use strict";
(() => {
  const PREVIEW_DELAY_MS = 900;
  const form = document.getElementById("editor");
  const { source: text, picture, pictures } = form.elements;
  const [numbers, preview, checking] = ["line-numbers", "preview", "checking"].map((id) => document.getElementById(id));
  const draftKey = `${location.pathname}${location.search}:${form.elements.based_on.value}`;
  let timer;
  let isChecking = false;

  function keepDraft() {
    Mechdrill.remember(draftKey, text.value);
    Mechdrill.remember(`${draftKey}:pictures`, pictures.value || null);
  }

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
    const draft = new FormData(form);
    draft.delete("picture");
    const response = await Mechdrill.call(form.dataset.preview, "POST", draft).catch(() => null);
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
    keepDraft();
    numberLines();
    clearTimeout(timer);
    timer = setTimeout(check, PREVIEW_DELAY_MS);
  });
  // A refused save comes back with the text, so the draft is no longer needed.
  form.addEventListener("submit", () => [draftKey, `${draftKey}:pictures`].forEach((key) => Mechdrill.remember(key, null)));
  // The server turns a larger request away unread, which would take the typed text with it.
  picture.addEventListener("change", () => {
    const isTooLarge = picture.files[0]?.size > Number(picture.dataset.mostBytes);
    document.getElementById("too-large").hidden = !isTooLarge;
    if (isTooLarge) picture.value = "";
    else if (picture.files.length) form.requestSubmit(form.elements.add_picture);
  });
  for (const image of form.querySelectorAll("[data-picture]")) {
    image.addEventListener("click", ({ offsetX, offsetY }) => {
      const at = [offsetX / image.clientWidth, offsetY / image.clientHeight].map((share) => Math.round(100 * share));
      image.parentElement.querySelector("pre").textContent = `  labels:\n    - {at: [${at.join(", ")}], label: F}`;
    });
  }

  // Typing may have begun before this script arrived.
  if (text.value !== text.defaultValue || "unsaved" in form.dataset) keepDraft();
  text.value = Mechdrill.recall(draftKey) ?? text.value;
  pictures.value = Mechdrill.recall(`${draftKey}:pictures`) ?? pictures.value;
  numberLines();
  check();
})();
