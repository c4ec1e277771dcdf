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
    elements: [".maths"],
    pageReady: () =>
      MathJax.startup.defaultPageReady().then(() => {
        shrinkWideEquations();
        document.addEventListener("toggle", shrinkWideEquations, true); // What was folded away had no width.
        // Typesetting moves the page, so go back to where the address points.
        if (performance.getEntriesByType("navigation")[0]?.type === "navigate") {
          document.getElementById(location.hash.slice(1))?.scrollIntoView();
        }
      }),
  },
};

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
