// What every page may need.
"use strict";

// In the capture phase, so that a declined click reaches no other handler.
document.addEventListener(
  "click",
  (event) => {
    const question = event.target.closest("[data-confirm]")?.dataset.confirm;
    if (question && !confirm(question)) {
      event.preventDefault();
      event.stopPropagation();
    }
  },
  true,
);

// Not every browser unfolds what a link points to.
document.getElementById(location.hash.slice(1))?.closest("details")?.setAttribute("open", "");

// A double tap sends a form once.
document.addEventListener("submit", (event) => {
  const [form, DOUBLE_TAP_MS] = [event.target, 700];
  if (event.timeStamp - (form.sentAt ?? -Infinity) < DOUBLE_TAP_MS) event.preventDefault();
  else form.sentAt = event.timeStamp;
});

// Where a page has many small forms, sending one must not silently drop what was typed in another.
const unsentForms = new Set();
document.addEventListener("input", ({ target }) => target.form?.hasAttribute("data-guarded") && unsentForms.add(target.form));
document.addEventListener("submit", ({ target }) => unsentForms.delete(target));
addEventListener("beforeunload", (event) => unsentForms.size && event.preventDefault());

const Mechdrill = {
  // Rejects if the server cannot be reached in time.
  call: (url, method, body) =>
    fetch(url, {
      method,
      headers: {
        ...(body instanceof FormData ? {} : { "Content-Type": "application/json" }),
        "Accept-Language": document.documentElement.lang,
        // From the cookie, since signing in again in another tab changes it.
        "X-CSRFToken": document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1] ?? "",
      },
      body: body instanceof FormData ? body : JSON.stringify(body),
      signal: AbortSignal.timeout(body instanceof FormData ? 30000 : 10000),
    }),

  // Storage may be switched off or full; pages then work without it.
  remember(key, value) {
    try {
      if (value === null) localStorage.removeItem(`mechdrill:${key}`);
      else localStorage.setItem(`mechdrill:${key}`, JSON.stringify(value));
    } catch {}
  },
  recall(key) {
    try {
      return JSON.parse(localStorage.getItem(`mechdrill:${key}`));
    } catch {
      return null;
    }
  },

  // One answer may be several boxes: options, or the coordinates of a plot. Its text joins them as the server does.
  boxesIn: (item) => [...item.querySelectorAll("input, textarea")],
  isTicked: (box) => box.type === "radio" || box.type === "checkbox",
  textOf(boxes) {
    const pieces = boxes.filter((box) => !this.isTicked(box) || box.checked).map((box) => box.value);
    return pieces.some(Boolean) ? pieces.join(";") : "";
  },
  fill(boxes, text) {
    const isOne = boxes.length === 1 && !this.isTicked(boxes[0]);
    const pieces = isOne ? [text] : text.split(/[;,]/).map((piece) => piece.replace(/[\s()[\]]/g, ""));
    boxes.forEach((box, index) => {
      if (this.isTicked(box)) box.checked = pieces.includes(box.value);
      else box.value = pieces[index] ?? "";
    });
  },
};
