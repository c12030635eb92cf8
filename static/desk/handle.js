// Dragging the operating handle. Only the server moves it for good: a drag just asks.
export const ANGLES = { tgt: -60, closed: 0, tcf: 60 };
const PLAY = 8; // Degrees that a locked handle gives.
const NEARLY = 10; // Degrees short of a position at which the handle drops into it.

/** `sweep` is the angle between one position and the next. */
export function dragHandle(svg, turn, mayBeFree, sweep = ANGLES.tcf) {
  const angleOf = (position) => Math.sign(ANGLES[position]) * sweep;
  const arm = svg.querySelector(".arm");
  let drag = null;

  function bearing(event) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(arm.parentNode.getScreenCTM().inverse());
    return (Math.atan2(x, -y) * 180) / Math.PI;
  }

  function letGo(ask) {
    if (!drag) return;
    const next = Object.keys(ANGLES).find((name) => angleOf(name) === drag.from + sweep * Math.sign(drag.by));
    if (ask && next) turn(next);
    drag = null;
    delete svg.dataset.dragging;
    // Give the answer time to arrive, so that a free handle does not spring back first.
    setTimeout(() => drag || svg.style.removeProperty("--drag"), ask && mayBeFree() ? 250 : 0);
  }

  arm.addEventListener("pointerdown", (event) => {
    if (event.button) return;
    arm.setPointerCapture(event.pointerId);
    drag = { from: angleOf(svg.dataset.handle), grasped: bearing(event), by: 0 };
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
  arm.addEventListener("pointerup", () => letGo(Math.abs(drag?.by) >= sweep / 2));
  arm.addEventListener("pointercancel", () => letGo(false));
  // A finger on the handle must not scroll the page.
  arm.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
}
