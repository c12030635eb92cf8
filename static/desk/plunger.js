// A held control. It reports each press and release with the moment it happened, and says
// when a press has become prolonged or a silence has ended the code, so lag changes nothing.
const MARGIN_MS = 30;

export function createPlunger(element, { rhythm, ready, latches, onLatch, send }) {
  let holder = null; // The key or pointer that has it down.
  let down = false, prolonged = false, timer = null;

  function settleAfter(seconds, since) {
    clearTimeout(timer);
    timer = setTimeout(() => {
      prolonged = down;
      send("settle", performance.now());
    }, since + seconds * 1000 + MARGIN_MS - performance.now());
  }

  function lift(stamp) {
    const ended = prolonged;
    down = prolonged = false;
    holder = null;
    clearTimeout(timer);
    onLatch(false);
    send("up", stamp);
    if (!ended) settleAfter(rhythm().silence, stamp);
  }

  function press(by, stamp) {
    if (down && holder === null) return lift(stamp);
    if (down || !ready()) return;
    down = true;
    holder = by;
    send("down", stamp);
    settleAfter(rhythm().prolong, stamp);
  }

  function release(by, stamp) {
    if (holder === null || holder !== by) return;
    if (!(prolonged && latches())) return lift(stamp);
    holder = null;
    onLatch(true);
  }

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    press(event.pointerId, event.timeStamp);
  });
  for (const type of ["pointerup", "pointercancel", "lostpointercapture"]) {
    element.addEventListener(type, (event) => release(event.pointerId, event.timeStamp));
  }
  // A long touch must neither scroll the page nor open a menu.
  element.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
  element.addEventListener("contextmenu", (event) => event.preventDefault());
  // A screen reader or a switch sends a click with no press: that is one short beat.
  element.addEventListener("click", (event) => {
    if (event.detail !== 0 || event.pointerType) return;
    press("click", event.timeStamp);
    release("click", event.timeStamp + 1);
  });
  addEventListener("blur", () => release(holder, performance.now()));
  document.addEventListener("visibilitychange", () => release(holder, performance.now()));

  return {
    element, press, release,
    isDown: () => down,

    /** The link fell, and the server lets go by itself. */
    abandon() {
      if (down) lift(performance.now());
      clearTimeout(timer);
    },
  };
}
