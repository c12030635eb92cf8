// Highlights one part of the drawn instrument at a time, posed as the tour's data says.
import { all, checked, data, one } from "../desk/dom.js";
import { lessonJson, post } from "./lesson.js";

const MARGIN = 6;
const SETTLE_MS = 750;
/** @type {TourData} */
const { parts, end } = JSON.parse(lessonJson);
const root = one(document, ".tour");
const svg = one(root, ".tour-drawing svg", SVGSVGElement);
/** @type {DrawingModule} */
const { mount } = await import(data(root, "module"));
const instrument = mount(svg, async () => false);
const atRest = { ...svg.dataset };
/** @type {Set<string>} */
const seen = new Set();
let current = 0;
let recorded = false;
let followUntil = 0;

/** @param {string} name */
const drawn = (name) => one(svg, `[data-part="${name}"]`, SVGElement);

// Here the drawing is a picture. The list of parts serves the keyboard.
svg.setAttribute("role", "img");
for (const control of svg.querySelectorAll("[tabindex]")) control.removeAttribute("tabindex");
for (const { part } of parts) drawn(part).classList.add("toured");
const [overlay, outline] = ["path", "rect"].map((tag) => document.createElementNS(svg.namespaceURI, tag));
// The second name of each is for scripts written against earlier releases.
overlay.classList.add("tour-overlay", "shade");
outline.classList.add("tour-outline", "rim");
svg.append(overlay, outline);

// Follows the part for as long as it may be moving into its pose.
function highlight() {
  const box = drawn(parts[current].part).getBoundingClientRect();
  const inverse = svg.getScreenCTM()?.inverse();
  const from = new DOMPoint(box.left, box.top).matrixTransform(inverse);
  const to = new DOMPoint(box.right, box.bottom).matrixTransform(inverse);
  const [x, y] = [from.x - MARGIN, from.y - MARGIN];
  const [width, height] = [to.x - from.x + 2 * MARGIN, to.y - from.y + 2 * MARGIN];
  for (const [name, value] of Object.entries({ x, y, width, height, rx: 4 })) outline.setAttribute(name, String(value));
  overlay.setAttribute("d", `M-2000-2000h5000v5000h-5000zM${x} ${y}h${width}v${height}h${-width}z`);
  if (performance.now() < followUntil) requestAnimationFrame(highlight);
}

/** @param {number} index */
async function show(index) {
  current = (index + parts.length) % parts.length;
  const { part, view, drawing, notice } = parts[current];
  Object.assign(svg.dataset, atRest);
  instrument.show({ ...end, ...view });
  Object.assign(svg.dataset, drawing);
  if (notice) instrument.notice(notice);
  for (const label of all(root, "[data-about]")) label.hidden = label.dataset.about !== part;
  seen.add(part);
  all(root, "[data-show]").forEach((button, place) => {
    button.setAttribute("aria-current", String(place === current));
    button.classList.toggle("seen", seen.has(parts[place].part));
  });
  followUntil = performance.now() + SETTLE_MS;
  highlight();
  if (recorded || seen.size < parts.length) return;
  recorded = Boolean(await post([...seen].map((name) => ["seen", name])));
  one(root, "[data-done]").hidden = !recorded;
}

/** @param {Event} event */
function pick(event) {
  event.stopPropagation();
  const target = checked(event.target, SVGElement);
  const pressed = target.closest(".toured") ?? target.closest("[data-control]")?.querySelector(".toured");
  if (pressed) show(parts.findIndex(({ part }) => part === pressed.getAttribute("data-part")));
}

// Captured, so that a press picks a part and does not work it.
svg.addEventListener("pointerdown", (event) => event.stopPropagation(), true);
svg.addEventListener("click", pick, true);
for (const button of all(root, "[data-step]")) {
  button.addEventListener("click", () => show(current + Number(button.dataset.step)));
}
for (const button of all(root, "[data-show]")) {
  button.addEventListener("click", () => {
    show(Number(button.dataset.show));
    svg.scrollIntoView({ block: "nearest" });
  });
}
addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step && !event.altKey && !event.metaKey) show(current + step);
});
show(0);
