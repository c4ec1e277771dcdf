// Answering by pointer on a plot or a drawing. The form's own boxes hold the answer, so a keyboard works alike.
"use strict";
(() => {
  const GRAB_DISTANCE = 14;

  function setBox(input, property, value) {
    if (input.matches(":disabled") || input[property] === value) return;
    input[property] = value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function shape(parent, tag, attributes) {
    const element = document.createElementNS(parent.namespaceURI, tag);
    for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
    return parent.appendChild(element);
  }

  function setUpPlot(plot) {
    const svg = plot.querySelector("svg");
    const [left, top, right, bottom] = plot.dataset.plot.split(" ").map(Number);
    const ends = { x: [left, right], y: [bottom, top] };
    const layer = shape(svg, "g", { class: "drawn" });
    const items = [...plot.querySelectorAll(".plot-item")].map((row) => ({
      x: row.querySelector("[data-axis=x]"),
      y: row.querySelector("[data-axis=y]"),
      span: row.dataset.from && [row.dataset.from, row.dataset.to].map((share) => left + share * (right - left)),
    }));

    function position(input) {
      const [start, end] = ends[input.dataset.axis];
      const share = (input.valueAsNumber - input.min) / (input.max - input.min);
      return start + Math.min(1, Math.max(0, share)) * (end - start); // NaN while the box is empty
    }

    function moveTo(input, place) {
      const [start, end] = ends[input.dataset.axis];
      const share = Math.min(1, Math.max(0, (place - start) / (end - start)));
      const steps = Math.round((Number(input.min) + share * (input.max - input.min)) / input.step);
      setBox(input, "value", String(Number((steps * input.step).toPrecision(10))));
    }

    // The shapes are kept and moved: a touch stops reporting once its target leaves the page.
    const shapes = items.map((item, index) => {
      if (item.span) return shape(layer, "path", {});
      const marker = shape(layer, "g", {});
      shape(marker, "circle", { r: 9 });
      shape(marker, "text", { y: 4 }).textContent = index + 1;
      return marker;
    });

    function draw() {
      items.forEach((item, index) => {
        const [x, y] = [item.span ? item.span[0] : position(item.x), position(item.y)];
        shapes[index].style.display = Number.isNaN(x + y) ? "none" : "";
        if (Number.isNaN(x + y)) return;
        const zero = bottom + (item.y.min / (item.y.max - item.y.min)) * (bottom - top);
        if (item.span) shapes[index].setAttribute("d", `M${x} ${zero}V${y}H${item.span[1]}V${zero}`);
        else shapes[index].setAttribute("transform", `translate(${x} ${y})`);
      });
    }

    // A segment is the one under the pointer. A point is one being grabbed, else the next unplaced, else the nearest.
    function itemAt(point) {
      if (items[0].span) return items.find((item) => point.x <= item.span[1]) ?? items.at(-1);
      const distance = (item) => Math.hypot(position(item.x) - point.x, position(item.y) - point.y);
      const nearest = items.filter((item) => distance(item) >= 0).sort((a, b) => distance(a) - distance(b))[0];
      if (nearest && distance(nearest) < GRAB_DISTANCE) return nearest;
      return items.find((item) => Number.isNaN(distance(item))) ?? nearest;
    }

    function place(item, point) {
      if (item.x) moveTo(item.x, point.x);
      moveTo(item.y, point.y);
    }

    const pointOf = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
    let held = null;
    svg.addEventListener("pointerdown", (event) => {
      // A finger on the empty plot may be scrolling the page, so there only a whole tap counts.
      if (event.pointerType === "touch" && event.target.tagName !== "circle") return;
      held = itemAt(pointOf(event));
      svg.setPointerCapture(event.pointerId);
    });
    svg.addEventListener("touchmove", (event) => held && event.preventDefault(), { passive: false });
    svg.addEventListener("pointermove", (event) => held && place(held, pointOf(event)));
    svg.addEventListener("pointerup", (event) => {
      place(held ?? itemAt(pointOf(event)), pointOf(event));
      held = null;
    });
    svg.addEventListener("pointercancel", () => (held = null));
    plot.addEventListener("input", draw);
    plot.closest("li").addEventListener("refilled", draw);
    draw();
  }

  function setUpSpot(spot) {
    const box = [...spot.closest(".card").querySelectorAll(".parts [type=checkbox]")].find((each) => each.value === spot.dataset.spot);
    if (!box) return;
    const show = () => spot.classList.toggle("picked", box.checked);
    spot.addEventListener("click", () => setBox(box, "checked", !box.checked));
    box.addEventListener("input", show);
    box.closest("li").addEventListener("refilled", show);
    show();
  }

  document.addEventListener("added", ({ target }) => target.querySelectorAll("[data-plot]").forEach(setUpPlot));
  document.querySelectorAll("[data-plot]").forEach(setUpPlot);
  document.querySelectorAll("[data-spot]").forEach(setUpSpot);
})();
