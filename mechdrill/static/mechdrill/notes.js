// Save each note of the mistakes notebook as it is typed.
"use strict";
(() => {
  const [SAVE_DELAY_MS, RETRY_MS, MOST_KNOWN] = [600, 3000, 3];
  const words = document.currentScript.dataset;

  for (const form of document.querySelectorAll("[data-note]")) {
    const [box, state, address] = [form.elements.note, form.querySelector("[role=status]"), form.dataset.note];
    let [timer, isSaving] = [null, false];
    let known = [box.defaultValue]; // every text that the server may have
    const rememberUnsaved = () => Mechdrill.remember(address, { note: box.value, known });

    async function save() {
      if (isSaving) return; // The request under way looks again when it ends.
      if (known.length > MOST_KNOWN) return narrowKnown();
      const [note, replaces] = [box.value, known];
      [isSaving, known] = [true, [...new Set([...known, note])]];
      rememberUnsaved();
      const reply = await Mechdrill.call(address, "PATCH", { note, replaces }).then((response) => response.json()).catch(() => null);
      isSaving = false;
      if (reply?.error?.code === "stale") {
        known = [reply.error.details.note];
        box.value = `${known[0]}\n${box.value}`; // Another device wrote too, so both are kept.
        return save();
      }
      if (!reply || reply.error) {
        state.textContent = reply?.error.code === "invalid" ? reply.error.message : words.unsaved;
        return saveIn(RETRY_MS);
      }
      known = [note];
      form.elements.was.value = note;
      if (note !== box.value) return save();
      Mechdrill.remember(address, null);
      state.textContent = words.saved;
    }

    // Each unanswered save adds to `known`, which must not outgrow a request. The last one sent may still arrive.
    async function narrowKnown() {
      isSaving = true;
      const reply = await Mechdrill.call(address, "GET").then((response) => response.json()).catch(() => null);
      isSaving = false;
      if (!reply || reply.error) {
        state.textContent = words.unsaved;
        return saveIn(RETRY_MS);
      }
      known = [...new Set([known.find((text) => text.trim() === reply.note) ?? known[0], known.at(-1)])];
      save();
    }

    function saveIn(delay) {
      clearTimeout(timer);
      timer = setTimeout(save, delay);
    }

    box.addEventListener("input", () => {
      rememberUnsaved();
      state.textContent = "";
      saveIn(SAVE_DELAY_MS);
    });
    box.addEventListener("change", save);
    const unsaved = Mechdrill.recall(address);
    const wasTypedEarly = box.value !== box.defaultValue; // before this script arrived
    if (unsaved !== null) [box.value, known] = [wasTypedEarly ? `${unsaved.note}\n${box.value}` : unsaved.note, unsaved.known];
    if (unsaved !== null || wasTypedEarly) save();
  }
})();
