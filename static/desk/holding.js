/**
 * Makes an element a control that is held. `by` tells one finger from another.
 * @param {PageElement} element
 * @param {(by: Holder, stamp: number, kind: string) => void} press
 * @param {(by: Holder, stamp: number) => void} release
 */
export function bindHold(element, press, release) {
  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    press(event.pointerId, event.timeStamp, event.pointerType);
  });
  for (const type of /** @type {const} */ (["pointerup", "pointercancel", "lostpointercapture"])) {
    element.addEventListener(type, (event) => release(event.pointerId, event.timeStamp));
  }
  // A long touch must neither scroll the page nor open a menu.
  element.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
  element.addEventListener("contextmenu", (event) => event.preventDefault());
  // A screen reader or a switch sends a click with no press: that is one short push.
  element.addEventListener("click", (event) => {
    if (event.detail !== 0 || event.pointerType) return;
    press("click", event.timeStamp, "click");
    release("click", event.timeStamp + 1);
  });
}
