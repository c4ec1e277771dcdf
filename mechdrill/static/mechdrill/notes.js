// Save each note of the mistakes notebook as it is typed.
"use strict";
(() => {
  const [SAVE_DELAY_MS, RETRY_MS] = [600, 3000];
  const words = document.currentScript.dataset;

  for (const form of document.querySelectorAll("[data-note]")) {
    const [box, state, address] = [form.elements.note, form.querySelector("[role=status]"), form.dataset.note];
    let [timer, isSaving] = [null, false];

    async function save() {
      if (isSaving) return; // The request under way looks again when it ends.
      const note = box.value;
      isSaving = true;
      const response = await Mechdrill.call(address, "PATCH", { note }).catch(() => null);
      isSaving = false;
      if (response?.ok && note === box.value) {
        Mechdrill.remember(address, null);
        state.textContent = words.saved;
      } else {
        state.textContent = response?.ok ? "" : words.unsaved;
        saveIn(response?.ok ? SAVE_DELAY_MS : RETRY_MS);
      }
    }

    function saveIn(delay) {
      clearTimeout(timer);
      timer = setTimeout(save, delay);
    }

    box.addEventListener("input", () => {
      Mechdrill.remember(address, box.value);
      state.textContent = "";
      saveIn(SAVE_DELAY_MS);
    });
    box.addEventListener("change", save);
    const unsaved = Mechdrill.recall(address);
    if (unsaved !== null) {
      box.value = unsaved;
      save();
    }
  }
})();
