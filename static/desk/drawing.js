// What the scripts of the drawn instruments have in common.
import { all, data, one, setText } from "./dom.js";

export { actOf, data, fill, setText } from "./dom.js";

/** @param {SVGElement} root @param {string} selector */
export const part = (root, selector) => one(root, selector, SVGElement);

/** @param {SVGElement} root @param {string} selector */
export const parts = (root, selector) => all(root, selector, SVGElement);

/** A title holds a translated name for each state of its part. @param {SVGElement} title @param {string} [state] */
export function nameState(title, state) {
  const words = state && title.dataset[state];
  if (words) setText(title, words);
}

/** Each data-says names the data attribute of the drawing whose state it reads out. @param {SVGSVGElement} svg */
export function nameStates(svg) {
  for (const title of parts(svg, "[data-says]")) nameState(title, svg.dataset[data(title, "says")]);
}

/**
 * Returns a function that sets a data attribute for a moment, restarting its animation.
 * @param {SVGSVGElement} svg @returns {(name: string, ms: number, value?: string) => void}
 */
export function pulser(svg, onChange = () => {}) {
  /** @type {Record<string, number>} */
  const timers = {};
  return (name, ms, value = "") => {
    clearTimeout(timers[name]);
    delete svg.dataset[name];
    svg.getBoundingClientRect();
    svg.dataset[name] = value;
    timers[name] = setTimeout(() => {
      delete svg.dataset[name];
      onChange();
    }, ms);
    onChange();
  };
}

/**
 * Makes a drawn control answer to a click, Enter and Space.
 * @param {SVGElement} control @param {(event: Event) => void} work
 */
export function onPress(control, work) {
  control.addEventListener("click", work);
  control.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) control.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  });
}

/** @param {SVGSVGElement} svg @param {string[]} damage */
export function showDamage(svg, damage) {
  for (const each of parts(svg, "[data-damaged], [data-whole]")) {
    const { damaged, whole = "" } = each.dataset;
    each.setAttribute("display", (damaged ? damage.includes(damaged) : !damage.includes(whole)) ? "inline" : "none");
  }
}
