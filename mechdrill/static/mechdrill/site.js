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

document.fonts.load('1em "Mechdrill Math"').finally(() => document.documentElement.classList.add("has-font"));

// Not every browser unfolds what a link points to.
document.getElementById(location.hash.slice(1))?.closest("details")?.setAttribute("open", "");

// A double tap sends a form once.
document.addEventListener("submit", (event) => {
  const [form, DOUBLE_TAP_MS] = [event.target, 700];
  const press = `${event.submitter?.name} ${event.submitter?.value} ${new URLSearchParams(new FormData(form))}`;
  if (press === form.lastPress && event.timeStamp - form.sentAt < DOUBLE_TAP_MS) event.preventDefault();
  else Object.assign(form, { sentAt: event.timeStamp, lastPress: press });
});

// With no connection, the browser would replace a form and its text with an error page.
document.addEventListener(
  "submit",
  async (event) => {
    const form = event.target;
    const token = form.querySelector("[name=csrfmiddlewaretoken]");
    if (token) token.value = Mechdrill.csrfToken() || token.value;
    if (navigator.onLine || form.isReachable || form.matches("[data-in-place]")) return;
    event.preventDefault();
    event.stopPropagation();
    form.querySelector(":scope > .stale")?.remove();
    // A server on this very machine needs no connection.
    form.isReachable = await Mechdrill.call("/healthz", "GET").then(Boolean, () => false);
    if (form.isReachable) form.requestSubmit(event.submitter);
    else Mechdrill.notify(form, document.body.dataset.offline).scrollIntoView({ block: "nearest" });
    form.isReachable = false;
  },
  true,
);

// Where a page has many small forms, sending one must not silently drop what was typed in another.
const unsentForms = new Set();
document.addEventListener("input", ({ target }) => target.form?.hasAttribute("data-guarded") && unsentForms.add(target.form));
document.addEventListener("submit", ({ target }) => unsentForms.delete(target));
addEventListener("beforeunload", (event) => unsentForms.size && event.preventDefault());

const Mechdrill = {
  // From the cookie, which another tab may have renewed.
  csrfToken: () => document.cookie.match(/(?:^|; )csrftoken=(\w+)/)?.[1] ?? "",

  // Rejects if the server cannot be reached in time.
  call(url, method, body, headers = {}) {
    const isForm = body instanceof FormData || body instanceof URLSearchParams;
    const giveUp = new AbortController(); // Older phones lack AbortSignal.timeout.
    setTimeout(() => giveUp.abort(), isForm ? 30000 : 15000);
    return fetch(url, {
      method,
      headers: {
        ...(isForm ? {} : { "Content-Type": "application/json" }),
        "Accept-Language": document.documentElement.lang,
        "X-CSRFToken": this.csrfToken(),
        ...headers,
      },
      body: isForm ? body : JSON.stringify(body),
      signal: giveUp.signal,
    });
  },

  notify: (place, text) =>
    place.appendChild(Object.assign(document.createElement("p"), { className: "notice stale", role: "alert", textContent: text })),

  // So that the keyboard can scroll what is too wide.
  makeScrollable() {
    for (const box of document.querySelectorAll(".equation, .statement")) {
      if (box.scrollWidth > box.clientWidth) box.tabIndex = 0;
    }
  },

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
  // The text that the boxes came with. A stand-in drops what such a box cannot hold, as the real one did.
  servedText(boxes) {
    const standIn = (box) => {
      const made = document.createElement(box.tagName);
      made.setAttribute("type", box.type);
      return Object.assign(made, { value: box.defaultValue, checked: box.defaultChecked });
    };
    return this.textOf(boxes.map(standIn));
  },
  refill(item, text) {
    const boxes = this.boxesIn(item);
    const isOne = boxes.length === 1 && !this.isTicked(boxes[0]);
    const pieces = isOne ? [text] : text.split(/[;,]/).map((piece) => piece.replace(/[\s()[\]]/g, ""));
    boxes.forEach((box, index) => {
      if (this.isTicked(box)) box.checked = pieces.includes(box.value);
      else box.value = pieces[index] ?? "";
    });
    item.dispatchEvent(new Event("refilled"));
  },
};

addEventListener("load", Mechdrill.makeScrollable);
document.addEventListener("toggle", Mechdrill.makeScrollable, true);
