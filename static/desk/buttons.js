// The buttons that go down with the plunger. A finger or a key holds one. A click latches it, which frees the mouse.
// So does a tap while Latch is ticked, for those who have one finger to use.
import { actOf, all } from "./dom.js";
import { bindHold } from "./holding.js";

// A click is too short to read the panel by.
const LAMP_MS = 3000;

/** @param {SVGSVGElement} svg @param {ButtonsOptions} options */
export function createButtons(svg, { plunger, latches, ready, reported, send, onChange }) {
  const elements = new Map(all(svg, '[data-control^="button "]', SVGElement).map((each) => [actOf(each)[1], each]));
  // The button in hand or latched, what holds it, and the button that the server has been told is down.
  let name = "";
  /** @type {Holder | null} */
  let holder = null;
  let sent = "";
  let mayLatch = false;
  let rung = false;
  let releaseLost = false;
  let timer = 0;

  /** @param {string} wanted */
  function report(wanted) {
    if (wanted === sent) return;
    if (sent) send(`${sent} up`).then((stored) => (releaseLost ||= !stored));
    if (wanted) send(`${wanted} down`);
    sent = wanted;
  }

  /** @param {string} next @param {Holder | null} by */
  function set(next, by = null) {
    clearTimeout(timer);
    [name, holder] = [next, by];
    for (const [each, element] of elements) element.toggleAttribute("data-latched", each === name && holder === null);
    onChange(holder === null ? name : "");
  }

  function drop() {
    if (!name) return;
    report("");
    set("");
  }

  /** @param {string} which @param {Holder} by @param {boolean} latching */
  function press(which, by, latching) {
    if (holder !== null) return;
    if (which === name) return drop();
    if (!ready()) return;
    mayLatch = latching;
    rung = false;
    report(which);
    set(which, by);
  }

  /** @param {Holder | null} by */
  function release(by) {
    if (holder === null || holder !== by) return;
    if (!mayLatch && !(plunger.isDown() && latches())) return drop();
    // A latched button waits for its beat. Down through a whole code, it would set the instrument on the first.
    if (!plunger.isDown() && name !== "lamp") report("");
    set(name);
    if (name === "lamp") timer = setTimeout(drop, LAMP_MS);
  }

  for (const [which, element] of elements) {
    bindHold(element, (by, _stamp, kind) => press(which, by, kind !== "touch" || latches()), release);
  }

  function leave() {
    mayLatch = false;
    // Only a plunger that Latch keeps down keeps its button, so that one hand can go to the other desk.
    if (plunger.isDown()) release(holder);
    else drop();
  }
  addEventListener("blur", leave);
  document.addEventListener("visibilitychange", leave);

  return {
    press,
    release,
    drop,
    current: () => name,
    /** @param {Element} element */
    nameOf: (element) => [...elements].find(([, each]) => each === element)?.[0],
    /** @param {string} which */
    labelOf: (which) => elements.get(which)?.dataset.label ?? "",

    /** The plunger is about to go down, or to be prolonged. @param {boolean} prolonging */
    before(prolonging) {
      mayLatch = false;
      rung = true;
      if (name === "lamp" && holder === null) drop();
      // The server may have let go by itself, or missed a release.
      if (!prolonging && sent !== reported()) {
        if (sent) sent = "";
        else if (reported()) send(`${reported()} up`);
      }
      // Cancel goes with no code, so it has no later beat to wait for.
      if (holder !== null || prolonging || name === "cancel") report(name);
    },

    /** The plunger has come up, or its code has ended in silence. @param {boolean} ended */
    after(ended) {
      if (holder === null && name !== "lamp" && ((ended && rung) || sent)) drop();
    },

    /** A release that a pause or a dropped link swallowed is sent again. @param {boolean} whole */
    show(whole) {
      if ((whole || releaseLost) && !sent && reported()) {
        send(`${reported()} up`).then((stored) => (releaseLost = !stored));
      }
      releaseLost = false;
    },
  };
}
