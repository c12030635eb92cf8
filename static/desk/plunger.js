// A held control. It reports each press and release with the moment it happened, and says
// when a press has become prolonged or a silence has ended the code, so lag changes nothing.
import { bindHold } from "./holding.js";

const MARGIN_MS = 30;

/** @param {PageElement} element @param {PlungerOptions} options */
export function createPlunger(element, { rhythm, ready, latches, onLatch, send, before, after }) {
  /** @type {Holder | null} */
  let holder = null;
  let down = false;
  let prolonged = false;
  let timer = 0;

  function settle() {
    prolonged = down;
    if (down) before?.(true);
    send("settle", performance.now());
    if (!down) after?.(true);
  }

  /** @param {number} seconds @param {number} since */
  function settleAfter(seconds, since) {
    clearTimeout(timer);
    timer = setTimeout(settle, since + seconds * 1000 + MARGIN_MS - performance.now());
  }

  /** @param {number} stamp */
  function lift(stamp) {
    const ended = prolonged;
    down = prolonged = false;
    holder = null;
    clearTimeout(timer);
    onLatch(false);
    send("up", stamp);
    after?.(ended);
    if (!ended) settleAfter(rhythm().silence, stamp);
  }

  /** @param {Holder} by @param {number} stamp */
  function press(by, stamp) {
    if (down && holder === null) return lift(stamp);
    if (down || !ready()) return;
    before?.(false);
    down = true;
    holder = by;
    send("down", stamp);
    settleAfter(rhythm().prolong, stamp);
  }

  /** @param {Holder | null} by @param {number} stamp */
  function release(by, stamp) {
    if (holder === null || holder !== by) return;
    if (!(prolonged && latches())) return lift(stamp);
    holder = null;
    onLatch(true);
  }

  bindHold(element, press, release);
  addEventListener("blur", () => release(holder, performance.now()));
  document.addEventListener("visibilitychange", () => release(holder, performance.now()));

  return {
    element,
    press,
    release,
    isDown: () => down,

    /** The link fell, and the server lets go by itself. */
    abandon() {
      if (down) lift(performance.now());
      clearTimeout(timer);
    },
  };
}
