// A student's own working: save it as they type, and show each line's verdict once the line is finished.
"use strict";
(() => {
  const [PAUSE_MS, RETRY_MS] = [2500, 5000];
  const item = document.getElementById("at-part-_working");
  if (!item) return;
  const [box, form] = [item.querySelector("textarea"), document.getElementById("answers")];
  let [timer, isSending, sent] = [null, false, `${box.defaultValue}\0true`];

  // A half-typed line would be marked wrong, so the line that holds the cursor waits.
  async function send() {
    clearTimeout(timer);
    const text = box.value;
    const isTyping = document.activeElement === box;
    const unfinished = isTyping ? text.slice(0, box.selectionStart).split("\n").length : 0;
    const state = `${text}\0${!isTyping || unfinished}`;
    if (state === sent) return;
    if (isSending) return void (timer = setTimeout(send, 300));
    isSending = true;
    try {
      const fields = new URLSearchParams({ text, unfinished, "working-shown": form.elements["working-shown"].value });
      const response = await Mechdrill.call(item.dataset.lines, "POST", fields, { "X-In-Place": "1" });
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const fresh = page.getElementById("line-verdicts");
      if (response.status >= 500 || (response.ok && !fresh)) throw response;
      sent = state;
      if (!fresh) return; // It was refused. Submitting will say why, and the draft stays in this browser.
      document.getElementById("line-verdicts").replaceChildren(...fresh.childNodes);
      form.elements["working-shown"].value = text;
      if (page.getElementById("replaced")) Mechdrill.notify(item, page.getElementById("replaced").textContent);
      const typed = box.value;
      box.defaultValue = text;
      if (box.value !== typed) box.value = typed;
      box.dispatchEvent(new Event("saved", { bubbles: true }));
    } catch {
      timer = setTimeout(send, RETRY_MS);
    } finally {
      isSending = false;
    }
  }

  box.addEventListener("input", (event) => {
    clearTimeout(timer);
    timer = setTimeout(send, event.inputType === "insertLineBreak" || event.inputType === "insertFromPaste" ? 0 : PAUSE_MS);
  });
  box.addEventListener("blur", () => (timer = setTimeout(() => form.ariaBusy || send(), 200)));
  if (box.value !== box.defaultValue) send();
})();
