// A quiz in progress: save as the student types, show the server's clock, and hand in.
"use strict";
(() => {
  const SAVE_DELAY_MS = 400;
  const RETRY_MS = 2000;
  const CLOCK_SYNC_MS = 30000;
  const A_DAY_MS = 86400000;
  const bar = document.getElementById("exam");
  const words = bar.dataset;
  const start = JSON.parse(document.getElementById("exam-state").textContent);

  // For each part, `known` holds every text that the server may have: its last word, and what was sent since.
  const parts = [...document.querySelectorAll("[data-part]")].map((item) => {
    const question = Number(item.closest("[data-question]").dataset.question);
    const [name, boxes] = [item.dataset.part, Mechdrill.boxesIn(item)];
    const saved = start.answers[question]?.[name] ?? "";
    Mechdrill.fill(boxes, saved); // A browser may have put back older text on reload.
    return { item, boxes, question, name, known: [saved], isDirty: false, key: `${words.api}${question}:${name}` };
  });
  const dirtyParts = () => parts.filter((part) => part.isDirty);
  let saving = null;
  let saveTimer;
  let endsAt = null;
  let isLeaving = false;

  function show(state) {
    const line = document.getElementById("save-state");
    line.textContent = words[state];
    line.dataset.state = state;
  }

  function rememberUnsaved(part) {
    Mechdrill.remember(part.key, part.isDirty ? { text: Mechdrill.textOf(part.boxes), known: part.known } : null);
  }

  function edited(part) {
    part.isDirty = true;
    part.item.classList.add("edited");
    rememberUnsaved(part);
    show("saving");
    saveTimer ??= setTimeout(save, SAVE_DELAY_MS);
  }

  // The other tab's work wins, and this tab's text stays on view so that nothing is lost.
  function giveWay(part, mine, theirs) {
    const notice = Object.assign(document.createElement("p"), { className: "notice stale", textContent: `${words.stale} ${mine}` });
    part.item.append(notice);
    Mechdrill.fill(part.boxes, theirs);
    part.item.dispatchEvent(new Event("refilled"));
    Object.assign(part, { known: [theirs], isDirty: false });
    rememberUnsaved(part);
  }

  function reload() {
    if (isLeaving) return;
    isLeaving = true;
    location.reload();
  }

  async function sendChanges() {
    const changes = dirtyParts().map((part) => {
      const text = Mechdrill.textOf(part.boxes);
      const change = { question: part.question, part: part.name, text, replaces: [...part.known] };
      part.known = [...new Set([...part.known, text])];
      rememberUnsaved(part);
      return [part, change];
    });
    const response = await Mechdrill.call(`${words.api}answers/`, "PUT", { changes: changes.map(([, change]) => change) });
    const body = await response.json();
    if (body.error?.code === "closed") return reload();
    if (!response.ok && body.error.code !== "stale") throw response;
    const answers = response.ok ? body.answers : body.error.details.answers;
    for (const [part, change] of changes) {
      const saved = answers[part.question]?.[part.name] ?? "";
      if (saved !== change.text) giveWay(part, Mechdrill.textOf(part.boxes), saved);
      else Object.assign(part, { known: [saved], isDirty: Mechdrill.textOf(part.boxes) !== saved });
      rememberUnsaved(part);
    }
    if (response.ok) setClock(body);
  }

  // Resolves to whether everything is saved. One request runs at a time.
  function save() {
    clearTimeout(saveTimer);
    saveTimer = null;
    saving ??= (async () => {
      await null; // so that `saving` is set before it is cleared
      try {
        while (dirtyParts().length && !isLeaving) await sendChanges();
        if (!isLeaving) show("saved");
        return true;
      } catch (failure) {
        show([401, 403].includes(failure.status) ? "signedOut" : "unsaved");
        saveTimer ??= setTimeout(save, RETRY_MS);
        return false;
      } finally {
        saving = null;
      }
    })();
    return saving;
  }

  // The countdown runs on a steady timer from what the server last said, never on the device's date.
  function setClock(clock) {
    if (clock.open === false || clock.tries_used !== start.tries_used) return dirtyParts().length && clock.open ? save() : reload();
    endsAt = clock.seconds_left === null ? null : performance.now() + 1000 * clock.seconds_left;
    document.getElementById("late").hidden = !clock.late;
    const ends = document.getElementById("ends");
    if (ends && clock.ends_at && clock !== start) ends.textContent = clock.ends_at.slice(0, 16).replace("T", " "); // in the course's zone
  }

  async function syncClock() {
    const response = await Mechdrill.call(`${words.api}answers/`, "GET").catch(() => null);
    if (response?.ok) setClock(await response.json());
  }

  function tick() {
    const countdown = document.getElementById("countdown");
    countdown.hidden = endsAt === null || endsAt - performance.now() > A_DAY_MS; // The date says it better.
    if (endsAt === null) return;
    const seconds = Math.max(0, Math.ceil((endsAt - performance.now()) / 1000));
    const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    countdown.textContent = fields.map((field) => String(field).padStart(2, "0")).join(":");
    countdown.classList.toggle("urgent", seconds <= 60);
    if (seconds === 0 && !saving) save().then(syncClock);
  }

  async function send(button, path, body) {
    button.disabled = true;
    try {
      if (!(await save())) return;
      const response = await Mechdrill.call(words.api + path, "POST", body);
      const { error } = await response.json();
      if (!error || error.code === "closed") return reload();
      if (error.code !== "unreadable") return alert(error.message);
      const [{ question, part }] = error.details.parts;
      parts.find((each) => each.question === question && each.name === part).boxes[0].focus();
      if (confirm(`${error.message}\n\n${words.anyway}`)) await send(button, path, { ...body, despite_unreadable: true });
    } catch {
      alert(words.unsaved); // The try's number makes it safe to press again.
    } finally {
      button.disabled = isLeaving;
    }
  }

  for (const part of parts) {
    const unsaved = Mechdrill.recall(part.key);
    if (unsaved && unsaved.text !== part.known[0]) {
      Mechdrill.fill(part.boxes, unsaved.text);
      part.known = unsaved.known; // If the server has moved on since, it refuses this as stale.
      edited(part);
    }
    rememberUnsaved(part);
    part.item.addEventListener("input", () => edited(part));
  }
  const onClick = (id, ...request) => document.getElementById(id)?.addEventListener("click", (event) => send(event.currentTarget, ...request));
  onClick("hand-in", "hand-ins/", { try_number: start.tries_used + 1 });
  onClick("finish", "finish/", {});
  addEventListener("online", save);
  addEventListener("beforeunload", (event) => !isLeaving && dirtyParts().length && event.preventDefault());
  document.addEventListener("visibilitychange", () => (document.hidden ? save() : syncClock()));
  if (!dirtyParts().length) show("saved");
  setClock(start);
  tick();
  setInterval(tick, 1000);
  setInterval(syncClock, CLOCK_SYNC_MS);
})();
