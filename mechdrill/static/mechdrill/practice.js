// A practice question: keep what is typed until the server has it, send it without leaving the page, show the verdicts.
"use strict";
(() => {
  const RETRY_MS = 3000;
  const words = document.currentScript.dataset;
  const attempt = document.querySelector("[data-attempt]").dataset.attempt;
  const itemsIn = (root) => [...root.querySelectorAll("li[data-answer]")];
  const typedIn = (item) => Mechdrill.textOf(Mechdrill.boxesIn(item));
  const storedFor = (item) => Mechdrill.servedText(Mechdrill.boxesIn(item));
  const draftKey = (item) => `${attempt}:${Mechdrill.boxesIn(item)[0].name}`;
  const waiting = new Map(); // by form: its latest press that has not reached the server
  let [isSending, retryTimer, lastEdited] = [false, null, null];

  function keepDraft(item) {
    const [text, over] = [typedIn(item), storedFor(item)];
    item.classList.toggle("edited", text !== over);
    Mechdrill.remember(draftKey(item), text === over ? null : { text, over });
  }

  function restoreDraft(item) {
    const kept = Mechdrill.recall(draftKey(item));
    const draft = typeof kept === "string" ? { text: kept } : kept;
    const isUntouched = typedIn(item) === storedFor(item); // Typing may have begun before this script arrived.
    if (draft && isUntouched && draft.text !== storedFor(item)) {
      if (draft.over !== storedFor(item) && item.matches(".correct")) Mechdrill.notify(item, `${words.older} ${draft.text}`);
      else Mechdrill.refill(item, draft.text);
    }
    keepDraft(item);
  }

  function updateItem(item, fresh, sentText) {
    const hasUnsentText = typedIn(item) !== (sentText ?? storedFor(item));
    const freshBoxes = Mechdrill.boxesIn(fresh);
    const text = hasUnsentText ? typedIn(item) : storedFor(fresh);
    const wasEdited = item.matches(".edited");
    Mechdrill.boxesIn(item).forEach((box, index) => {
      if (Mechdrill.isTicked(box)) box.defaultChecked = freshBoxes[index].defaultChecked;
      else box.defaultValue = freshBoxes[index].defaultValue;
    });
    item.className = fresh.className;
    if (typedIn(item) !== text) Mechdrill.refill(item, text);
    if (wasEdited || hasUnsentText) keepDraft(item);
  }

  // The boxes themselves stay, so the cursor, the keyboard and an input method's unfinished word do too.
  function update(page, sentTexts) {
    for (const fresh of itemsIn(page)) {
      const item = document.getElementById(fresh.id);
      if (item) {
        updateItem(item, fresh, sentTexts.get(item));
      } else {
        const added = document.getElementById(fresh.parentElement.id)?.appendChild(fresh.cloneNode(true));
        added?.dispatchEvent(new Event("added", { bubbles: true }));
      }
    }
    for (const region of document.querySelectorAll("[data-live]")) {
      const fresh = page.getElementById(region.id);
      if (fresh && region.innerHTML !== fresh.innerHTML) region.replaceChildren(...fresh.childNodes);
    }
    if (!page.getElementById("working")) document.getElementById("working")?.remove();
    Mechdrill.makeScrollable();
  }

  function bringIntoView(target) {
    const isWithinAnswer = target.matches("li");
    target.scrollIntoView({ block: isWithinAnswer || target.matches(".sending") ? "nearest" : "start" });
    if (isWithinAnswer) target.querySelector(".verdict")?.scrollIntoView({ block: "nearest" });
    if (document.activeElement === document.body) Object.assign(target, { tabIndex: -1 }).focus({ preventScroll: true });
  }

  function say(form, text, tone = "notice") {
    const line = form.querySelector(".sending");
    Object.assign(line, { textContent: text, className: `sending ${text ? tone : ""}` });
    return line;
  }

  // Resolves to whether the server answered.
  async function deliver(form, press) {
    let response, text;
    try {
      response = await Mechdrill.call(form.action, "POST", press.fields, { "X-In-Place": "1" });
      text = await response.text();
    } catch {
      return false;
    }
    if (response.status >= 500 || response.status === 408) return false;
    if (!response.ok) {
      const isJson = response.headers.get("Content-Type")?.includes("json");
      const isSignedOut = [403, 404].includes(response.status);
      bringIntoView(say(form, isSignedOut || !isJson ? words.signedOut : JSON.parse(text).error.message));
      return true;
    }
    const page = new DOMParser().parseFromString(text, "text/html");
    if (!page.querySelector("[data-attempt]")) return false; // A Wi-Fi sign-in page answered instead.
    const notices = [...page.querySelectorAll("main > .notice")].map((each) => each.textContent).join(" ");
    update(page, press.texts);
    const line = say(form, notices);
    const pointedAt = document.getElementById(response.headers.get("X-Show"));
    const isTypingOn = lastEdited?.matches(".edited") && lastEdited.contains(document.activeElement);
    if (notices) bringIntoView(line);
    else if (!isTypingOn) bringIntoView(press.answered ?? pointedAt ?? form);
    return true;
  }

  async function sendWaiting() {
    if (isSending) return;
    isSending = true;
    clearTimeout(retryTimer);
    for (const [form, press] of waiting) {
      waiting.delete(form);
      if (!press.isRepeat) say(form, words.sending, "aside");
      form.ariaBusy = "true";
      const wasAnswered = await deliver(form, press);
      form.ariaBusy = null;
      if (wasAnswered || waiting.has(form)) continue;
      // Only answers are safe to send twice: a repeated press might take a second hint.
      const willRetry = form.id === "answers";
      const line = say(form, willRetry ? words.waiting : words.unsent);
      if (!press.isRepeat) bringIntoView(line);
      if (!willRetry) continue;
      waiting.set(form, { ...press, isRepeat: true });
      retryTimer = setTimeout(sendWaiting, RETRY_MS);
      break;
    }
    isSending = false;
  }

  document.addEventListener("submit", (event) => {
    const [form, button] = [event.target, event.submitter];
    if (!form.matches("[data-in-place]") || event.defaultPrevented) return;
    event.preventDefault();
    const fields = new URLSearchParams(new FormData(form));
    if (button?.name) fields.append(button.name, button.value);
    const isJustAnswered = form.id === "answers" && !button?.name && lastEdited?.matches("#answers .edited");
    const texts = new Map(itemsIn(form).map((item) => [item, typedIn(item)]));
    waiting.set(form, { fields, texts, answered: isJustAnswered ? lastEdited : null });
    sendWaiting();
  });
  document.addEventListener("input", ({ target }) => {
    const item = target.closest("li[data-answer]");
    if (item) keepDraft((lastEdited = item));
  });
  document.addEventListener("saved", ({ target }) => keepDraft(target.closest("li[data-answer]")));
  addEventListener("online", sendWaiting);
  itemsIn(document).forEach(restoreDraft);
})();
