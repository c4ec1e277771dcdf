// A quiz that is over: fetch each solution when it is opened, and show any text that never reached the server.
"use strict";
(() => {
  const words = document.currentScript.dataset;
  const { api } = document.getElementById("paper").dataset;
  Mechdrill.remember(`${api}hand-in`, null); // An extension may open the quiz again.

  for (const fold of document.querySelectorAll("details[data-solution]")) {
    const place = fold.lastElementChild;
    fold.addEventListener("toggle", async () => {
      if (!fold.open || place.querySelector("section")) return;
      place.textContent = words.loading;
      const reply = await Mechdrill.call(fold.dataset.solution, "GET", undefined, { "X-In-Place": "1" })
        .then(async (response) => (response.ok ? { html: await response.text() } : (await response.json()).error))
        .catch(() => ({ message: words.offline }));
      if (reply.html) place.innerHTML = reply.html;
      else place.textContent = reply.message;
      Mechdrill.makeScrollable();
    });
  }

  for (const item of document.querySelectorAll("[data-part]")) {
    const unsaved = Mechdrill.recall(`${api}${item.closest("[data-question]").dataset.question}:${item.dataset.part}`);
    if (unsaved?.text && unsaved.text !== Mechdrill.servedText(Mechdrill.boxesIn(item))) {
      Mechdrill.notify(item, `${words.tooLate} ${unsaved.text}`);
    }
  }
})();
