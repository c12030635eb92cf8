// What a critical act could have led to, played on a copy of the station's diagram.
// The drawing is of the last instant. The styles run the trains up to it, unless motion is unwanted.
import { all, checked, one, shape } from "./dom.js";

// In the diagram's units, with this station on the left.
const IMPACT = 400;
const OWN_PLATFORM = 166;
const FAR_PLATFORM = 560;
const TRAIN_LENGTH = 112;
const BURST = "M0-26l6 15 14-10-5 16 17 2-15 8 10 13-17-4-3 16-7-15-11 12 1-17-17 1 13-11-12-11 16 1-2-16z";

/** @param {SVGElement} model @param {number} front @param {boolean} outbound @param {number} from */
function train(model, front, outbound, from = front) {
  const facing = shape("g", { transform: `translate(${front}) scale(${outbound ? 1 : -1} 1)` }, model.cloneNode(true));
  const runner = shape("g", { class: "runner" }, facing);
  runner.style.setProperty("--from", `${from - front}px`);
  return runner;
}

/** @param {SVGElement} model @param {Consequence} consequence */
function inTheWay(model, { scene, outbound }) {
  const onward = outbound ? 1 : -1;
  if (scene === "head-on") return train(model, IMPACT, !outbound, outbound ? FAR_PLATFORM : OWN_PLATFORM);
  if (scene === "obstruction") {
    const transform = `translate(${IMPACT + 24 * onward} 100)`;
    return shape("path", { class: "obstruction", transform, d: "M-24 0l5-19 11-6 6 8 7-15 13 9 6 23z" });
  }
  const standing = train(model, IMPACT + TRAIN_LENGTH * onward, outbound);
  standing.classList.toggle("vehicles", scene === "vehicles");
  return standing;
}

/** @param {HTMLElement} frame @param {HTMLElement} end @param {Consequence} consequence */
export function drawConsequence(frame, end, consequence) {
  const { scene, outbound } = consequence;
  const diagram = one(end, ".diagram");
  const svg = checked(one(diagram, "svg", SVGElement).cloneNode(true), SVGElement);
  const model = one(one(diagram, "template", HTMLTemplateElement).content, ".train", SVGElement);
  const house = `#${one(svg, "defs > g", SVGElement).id}`;
  for (const part of all(svg, "defs, .whereabouts, .circuit, .legend", SVGElement)) part.remove();
  svg.setAttribute("viewBox", "0 0 680 132");

  // A station's second diagram borrows its house and its rails from the first.
  const trains = one(svg, "[data-trains]", SVGElement);
  trains.before(shape("path", { class: "rails", d: "M0 101H680" }));
  one(svg, ".semaphore", SVGElement).before(shape("use", { href: house, x: 30 }));

  const ways = scene === "head-on" ? [true, false] : [outbound];
  trains.replaceChildren(
    inTheWay(model, consequence),
    train(model, IMPACT, outbound, outbound ? OWN_PLATFORM : FAR_PLATFORM),
    ...ways.map((out) => {
      const transform = `translate(${IMPACT} 119) scale(${out ? 1 : -1} 1)`;
      return shape("path", { class: "heading", transform, d: "M-100 0h80m-10-7l10 7-10 7" });
    }),
    shape("g", { transform: `translate(${IMPACT} 64) scale(.75)` }, shape("path", { class: "burst", d: BURST })),
  );
  Object.assign(frame.dataset, { scene, side: diagram.dataset.side, scenery: end.dataset.scenery });
  frame.replaceChildren(svg);
}
