// Lights one part of the drawn instrument at a time, posed as the tour's data says.
import { all, lesson, one, post } from "./lesson.js";

const MARGIN = 6, SETTLE_MS = 750;
const svg = one(".exhibit svg"), { parts, end } = lesson;
const { mount } = await import(one(".tour").dataset.module);
const instrument = mount(svg, () => {});
const atRest = { ...svg.dataset }, seen = new Set();
let current = 0, recorded = false, lightUntil = 0;

// Here the drawing is a picture. The list of parts serves the keyboard.
svg.setAttribute("role", "img");
for (const control of svg.querySelectorAll("[tabindex]")) control.removeAttribute("tabindex");
for (const { part } of parts) svg.querySelector(`[data-part="${part}"]`).classList.add("toured");
const [shade, rim] = ["path", "rect"].map((tag) => svg.appendChild(document.createElementNS(svg.namespaceURI, tag)));
shade.classList.add("shade");
rim.classList.add("rim");

// Follows the part for as long as it may be moving into its pose.
function light() {
  const box = svg.querySelector(`[data-part="${parts[current].part}"]`).getBoundingClientRect();
  const inverse = svg.getScreenCTM().inverse();
  const [from, to] = [[box.left, box.top], [box.right, box.bottom]].map((at) => new DOMPoint(...at).matrixTransform(inverse));
  const [x, y, width, height] = [from.x - MARGIN, from.y - MARGIN, to.x - from.x + 2 * MARGIN, to.y - from.y + 2 * MARGIN];
  for (const [name, value] of Object.entries({ x, y, width, height, rx: 4 })) rim.setAttribute(name, value);
  shade.setAttribute("d", `M-2000-2000h5000v5000h-5000zM${x} ${y}h${width}v${height}h${-width}z`);
  if (performance.now() < lightUntil) requestAnimationFrame(light);
}

async function show(index) {
  current = (index + parts.length) % parts.length;
  const { part, view, drawing, notice } = parts[current];
  Object.assign(svg.dataset, atRest);
  instrument.show({ ...end, ...view });
  Object.assign(svg.dataset, drawing);
  if (notice) instrument.notice(notice);
  for (const label of all("[data-about]")) label.hidden = label.dataset.about !== part;
  seen.add(part);
  all("[data-show]").forEach((button, place) => {
    button.setAttribute("aria-current", place === current);
    button.classList.toggle("seen", seen.has(parts[place].part));
  });
  lightUntil = performance.now() + SETTLE_MS;
  light();
  if (recorded || seen.size < parts.length) return;
  recorded = Boolean(await post([...seen].map((name) => ["seen", name])));
  one("[data-done]").hidden = !recorded;
}

// Captured, so that a press picks a part and does not work it.
svg.addEventListener("pointerdown", (event) => event.stopPropagation(), true);
svg.addEventListener("click", (event) => {
  event.stopPropagation();
  const pressed = event.target.closest(".toured") ?? event.target.closest("[data-control]")?.querySelector(".toured");
  if (pressed) show(parts.findIndex(({ part }) => part === pressed.dataset.part));
}, true);
for (const button of all("[data-step]")) button.addEventListener("click", () => show(current + Number(button.dataset.step)));
for (const button of all("[data-show]")) {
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
