// A quiz in progress: save as the student types, show the server's clock, and hand in.
"use strict";
(() => {
  const SAVE_DELAY_MS = 800;
  const RETRY_MS = 2000;
  const CLOCK_SYNC_MS = 30000;
  const GRACE_MS = 3500;
  const [MOST_KNOWN, PARTS_A_SAVE] = [3, 6];
  const LONGEST_WAIT_MS = 600000; // After so long, a hand-in found on loading the page is not sent unasked.
  const A_DAY_MS = 86400000;
  const bar = document.getElementById("exam");
  const words = bar.dataset;
  const start = JSON.parse(document.getElementById("exam-state").textContent);

  // For each part, `known` holds every text that the server may have: its last word, and what was sent since.
  const parts = [...document.querySelectorAll("[data-part]")].map((item) => {
    const question = Number(item.closest("[data-question]").dataset.question);
    const [name, boxes] = [item.dataset.part, Mechdrill.boxesIn(item)];
    const saved = start.answers[question]?.[name] ?? "";
    return { item, boxes, question, name, known: [saved], isDirty: false, key: `${words.api}${question}:${name}` };
  });
  const dirtyParts = () => parts.filter((part) => part.isDirty);
  let saving = null;
  let saveTimer;
  let endsAt = null;
  let heardAt = 0;
  let isLeaving = false;
  // A hand-in that was pressed and has not reached the server yet. It outlives a reload.
  const handInKey = `${words.api}hand-in`;
  let handIn = null;
  let isHandingIn = false;

  const isPastEnd = () => endsAt !== null && performance.now() > endsAt;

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
    if (handIn && !isHandingIn) setHandIn(null, words.cancelled);
    saveTimer ??= setTimeout(save, SAVE_DELAY_MS);
  }

  // The other tab's work wins, and this tab's text stays on view so that nothing is lost.
  function giveWay(part, mine, theirs) {
    Mechdrill.notify(part.item, `${words.stale} ${mine}`);
    Mechdrill.refill(part.item, theirs);
    Object.assign(part, { known: [theirs], isDirty: false });
    rememberUnsaved(part);
  }

  function reload() {
    if (isLeaving) return;
    isLeaving = true;
    Mechdrill.remember(handInKey, null);
    history.scrollRestoration = "manual"; // The score, and why the page changed, are at its top.
    scrollTo(0, 0);
    location.reload();
  }

  // Each unanswered save adds to `known`, which must not outgrow a request. The last one sent may still arrive.
  async function narrowKnown() {
    const response = await Mechdrill.call(`${words.api}answers/`, "GET");
    if (!response.ok) throw response;
    const { answers } = await response.json();
    for (const part of dirtyParts()) {
      const saved = answers[part.question]?.[part.name] ?? "";
      part.known = part.known.filter((text, index) => text === saved || index === part.known.length - 1);
    }
  }

  async function sendChanges() {
    if (dirtyParts().some((part) => part.known.length > MOST_KNOWN)) await narrowKnown();
    const changes = dirtyParts().slice(0, PARTS_A_SAVE).map((part) => {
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
        if (!handIn && document.getElementById("hand-in-state").textContent === words.overdue) setHandIn(null);
        return true;
      } catch (failure) {
        show([401, 403].includes(failure.status) ? "signedOut" : "unsaved");
        if (isPastEnd()) setHandIn(handIn, words.overdue);
        saveTimer ??= setTimeout(save, RETRY_MS);
        return false;
      } finally {
        saving = null;
      }
    })();
    return saving;
  }

  // The countdown runs on a steady timer from what the server last said, never on the device's date.
  function setClock(clock, saidAt = performance.now()) {
    heardAt = saidAt;
    if (clock.open === false || clock.tries_used !== start.tries_used) return dirtyParts().length && clock.open ? save() : reload();
    endsAt = clock.seconds_left === null ? null : saidAt + 1000 * clock.seconds_left;
    document.getElementById("late").hidden = !clock.late;
    const ends = document.getElementById("ends");
    if (ends && clock.ends_at && clock !== start) ends.textContent = clock.ends_at.slice(0, 16).replace("T", " "); // in the course's zone
  }

  async function syncClock() {
    heardAt = performance.now();
    const response = await Mechdrill.call(`${words.api}answers/`, "GET").catch(() => null);
    if (response?.ok) setClock(await response.json());
  }

  function tick() {
    const countdown = document.getElementById("countdown");
    if (performance.now() - heardAt > (isPastEnd() ? GRACE_MS : CLOCK_SYNC_MS)) syncClock();
    countdown.hidden = endsAt === null || endsAt - performance.now() > A_DAY_MS; // The date says it better.
    if (endsAt === null) return;
    const seconds = Math.max(0, Math.ceil((endsAt - performance.now()) / 1000));
    const fields = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
    countdown.textContent = fields.map((field) => String(field).padStart(2, "0")).join(":");
    countdown.classList.toggle("urgent", seconds <= 60);
    if (seconds <= 3 && dirtyParts().length) save();
  }

  function setHandIn(wanted, notice = "") {
    Mechdrill.remember(handInKey, (handIn = wanted));
    Object.assign(document.getElementById("hand-in-state"), { textContent: notice, hidden: !notice });
  }

  const typedTexts = () => JSON.stringify(parts.map((part) => Mechdrill.textOf(part.boxes)));

  // A hand-in that waited must not end work that has gone on since, on this device or another.
  async function hasMovedOn() {
    if (typedTexts() !== handIn.texts) return true;
    if (!handIn.hasWaited) return false;
    const { answers } = await (await Mechdrill.call(`${words.api}answers/`, "GET")).json();
    return parts.some((part) => (answers[part.question]?.[part.name] ?? "") !== part.known[0]);
  }

  // Throws if the server is out of reach. The try's number makes it safe to send again.
  async function tryHandIn() {
    if (!(await save())) throw new Error("unsaved");
    if (await hasMovedOn()) return setHandIn(null, words.cancelled);
    const response = await Mechdrill.call(words.api + handIn.path, "POST", handIn.body);
    if (response.status >= 500 || [401, 403, 408, 429].includes(response.status)) throw response;
    const [{ error }, refused] = [await response.json(), handIn];
    setHandIn(null, error?.message);
    if (!error || error.code === "closed") return reload();
    if (error.code !== "unreadable") return;
    const [{ question, part }] = error.details.parts;
    parts.find((each) => each.question === question && each.name === part).boxes[0].focus();
    if (!confirm(`${error.message}\n\n${words.anyway}`)) return setHandIn(null, words.notHandedIn);
    setHandIn({ ...refused, body: { ...refused.body, despite_unreadable: true } });
    await tryHandIn();
  }

  async function sendHandIn() {
    if (!handIn || isHandingIn || isLeaving) return;
    isHandingIn = document.getElementById("hand-in").disabled = true;
    try {
      await tryHandIn();
    } catch {
      if (handIn) setHandIn({ ...handIn, hasWaited: true }, isPastEnd() ? words.overdue : words.waiting);
      setTimeout(sendHandIn, RETRY_MS);
    } finally {
      isHandingIn = false;
      document.getElementById("hand-in").disabled = isLeaving;
    }
  }

  function onPress(id, path, body) {
    document.getElementById(id)?.addEventListener("click", () => {
      if (isHandingIn) return;
      setHandIn({ path, body, texts: typedTexts(), triesUsed: start.tries_used, pressedAt: Date.now() }, words.handingIn);
      sendHandIn();
    });
  }

  function restore(part) {
    const [unsaved, typed] = [Mechdrill.recall(part.key), Mechdrill.textOf(part.boxes)];
    const hasUnsaved = unsaved && unsaved.text !== part.known[0];
    if (typed !== Mechdrill.servedText(part.boxes)) {
      // It was typed before this script arrived.
      if (hasUnsaved && unsaved.text !== typed) Mechdrill.notify(part.item, `${words.older} ${unsaved.text}`);
      edited(part);
    } else if (hasUnsaved) {
      Mechdrill.refill(part.item, unsaved.text);
      part.known = unsaved.known; // If the server has moved on since, it refuses this as stale.
      edited(part);
    }
    rememberUnsaved(part);
    part.item.addEventListener("input", () => edited(part));
  }

  parts.forEach(restore);
  const waiting = Mechdrill.recall(handInKey);
  if (waiting?.triesUsed !== start.tries_used) setHandIn(null);
  else if (Date.now() - waiting.pressedAt > LONGEST_WAIT_MS) setHandIn(null, words.notHandedIn);
  else setHandIn({ ...waiting, hasWaited: true }, words.waiting);
  onPress("hand-in", "hand-ins/", { try_number: start.tries_used + 1 });
  onPress("finish", "finish/", {});
  // Until now the page was a plain form, which saves even if this script never arrives.
  document.getElementById("save").hidden = true;
  document.getElementById("hand-in").hidden = false;
  document.getElementById("paper").toggleAttribute("data-in-place", true);
  document.getElementById("paper").addEventListener("submit", (event) => event.preventDefault());
  addEventListener("online", () => save().then(sendHandIn));
  addEventListener("beforeunload", (event) => !isLeaving && (dirtyParts().length || handIn) && event.preventDefault());
  document.addEventListener("visibilitychange", () => (document.hidden ? save() : syncClock()));
  if (!dirtyParts().length) show("saved");
  setClock(start, performance.getEntriesByType("navigation")[0]?.responseStart);
  tick();
  setInterval(tick, 1000);
  sendHandIn();
})();
