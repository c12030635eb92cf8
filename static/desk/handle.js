// Dragging the operating handle. Only the server moves it for good: a drag just asks.
import { checked, data, one } from "./dom.js";

/** Which way each position lies. @type {Record<string, number>} */
const SIDES = { tgt: -1, closed: 0, tcf: 1 };
const PLAY = 8; // Degrees that a locked handle gives.
const NEARLY = 10; // Degrees short of a position at which the handle drops into it.

/** Which way the handle turns to reach a position. @param {SVGSVGElement} svg @param {string} position */
export const wayTo = (svg, position) => (SIDES[position] < SIDES[data(svg, "handle")] ? "left" : "right");

/**
 * `sweep` is the angle between one position and the next.
 * @param {SVGSVGElement} svg @param {(position: string) => void} turn
 * @param {() => boolean} mayBeFree @param {number} sweep
 */
export function dragHandle(svg, turn, mayBeFree, sweep) {
  const arm = one(svg, ".arm", SVGElement);
  const pivot = checked(arm.parentNode, SVGGraphicsElement);
  /** In degrees. @type {{ from: number, grasped: number, by: number } | null} */
  let drag = null;

  /** @param {PointerEvent} event */
  function bearing(event) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(pivot.getScreenCTM()?.inverse());
    return (Math.atan2(x, -y) * 180) / Math.PI;
  }

  /** @param {boolean} ask */
  function letGo(ask) {
    if (!drag) return;
    const angle = drag.from + sweep * Math.sign(drag.by);
    const next = Object.keys(SIDES).find((name) => SIDES[name] * sweep === angle);
    if (ask && next) turn(next);
    drag = null;
    delete svg.dataset.dragging;
    // Give the answer time to arrive, so that a free handle does not spring back first.
    setTimeout(() => drag || svg.style.removeProperty("--drag"), ask && mayBeFree() ? 250 : 0);
  }

  arm.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    arm.setPointerCapture(event.pointerId);
    drag = { from: SIDES[data(svg, "handle")] * sweep, grasped: bearing(event), by: 0 };
    svg.dataset.dragging = "";
  });
  arm.addEventListener("pointermove", (event) => {
    if (!drag) return;
    drag.by = ((bearing(event) - drag.grasped + 540) % 360) - 180;
    const give = mayBeFree() ? sweep : PLAY;
    const angle = drag.from + Math.max(-give, Math.min(give, drag.by));
    svg.style.setProperty("--drag", `${Math.max(-sweep, Math.min(sweep, angle))}deg`);
    if (mayBeFree() && Math.abs(drag.by) >= sweep - NEARLY) letGo(true);
  });
  arm.addEventListener("pointerup", () => letGo(Math.abs(drag?.by ?? 0) >= sweep / 2));
  arm.addEventListener("pointercancel", () => letGo(false));
  // A finger on the handle must not scroll the page.
  arm.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
}
