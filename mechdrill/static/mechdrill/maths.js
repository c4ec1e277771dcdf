// MathJax reads only what the server marked as mathematics, so a student's text is never typeset.
window.MathJax = {
  loader: { load: ["ui/safe"] },
  tex: { packages: ["base", "ams"] },
  options: {
    enableMenu: false,
    safeOptions: { allow: { URLs: "none", classes: "none", cssIDs: "none", styles: "none" } },
  },
  chtml: { matchFontHeight: false, scale: 1.05 },
  startup: {
    elements: unsetMaths(),
    pageReady: () =>
      MathJax.startup.defaultPageReady().then(() => {
        shrinkWideEquations();
        // Typesetting moves the page, so go back to where the address points.
        if (performance.getEntriesByType("navigation")[0]?.type === "navigate") {
          document.getElementById(location.hash.slice(1))?.scrollIntoView();
        }
      }),
  },
};

// Folded solutions hold most of a page's mathematics, so each waits until it is opened.
function unsetMaths() {
  return [...document.querySelectorAll(".maths:not(details:not([open]) > :not(summary) *)")].filter(
    (maths) => !maths.querySelector("mjx-container"),
  );
}

document.addEventListener(
  "toggle",
  () => {
    const { startup } = MathJax;
    startup.promise &&= startup.promise.then(() => MathJax.typesetPromise(unsetMaths())).then(shrinkWideEquations);
  },
  true,
);

// MathJax cannot break a line. An equation that is still too wide at this size scrolls sideways.
function shrinkWideEquations() {
  const SMALLEST = 0.72;
  for (const maths of document.querySelectorAll(".equation > .maths")) {
    const fit = (maths.parentElement.clientWidth - 2) / maths.offsetWidth;
    if (fit > 0 && fit < 1 && !maths.style.fontSize) maths.style.fontSize = `${Math.max(fit, SMALLEST)}em`;
  }
  for (const box of document.querySelectorAll(".equation, .statement")) {
    if (box.scrollWidth > box.clientWidth) box.tabIndex = 0; // so that the keyboard can scroll it
  }
}
