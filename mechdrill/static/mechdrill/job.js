// Move a job's progress bar, and reload when its state changes.
"use strict";
(async () => {
  const bar = document.querySelector("progress");
  let isLeaving = false; // A reload would cancel the link that was just followed.
  addEventListener("click", (event) => (isLeaving ||= Boolean(event.target.closest("a, button"))));
  while (["queued", "running"].includes(bar.dataset.state)) {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    const response = await Mechdrill.call(bar.dataset.api, "GET").catch(() => null);
    if (!response?.ok) continue;
    const job = await response.json();
    bar.value = job.done;
    if (job.state !== bar.dataset.state && !isLeaving) return location.reload();
    isLeaving = false;
  }
})();
