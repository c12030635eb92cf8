// The toolbar: keys that the instrument gives up, the pad of forms, and the drill's other duties.
import { actOf, all, data, find, findControl, one, setText } from "./dom.js";
import { translate } from "./words.js";

/**
 * @param {HTMLElement} root @param {SVGSVGElement} svg @param {Send} send @param {DeskContext} context
 * @returns {EndPart}
 */
export function createToolbar(root, svg, send, context) {
  /** @param {HTMLElement} button */
  function work(button) {
    const [name, pad] = data(button, "control").split(" ");
    if (name === "forms") return context.forms?.open(send, pad === "folded");
    const [verb, what] = actOf(button);
    const [lock, move] = what.split(" ");
    // A key with data-release is pulled on the instrument, which asks for that button first.
    const drawn = verb === "lock-key" && move === "out" ? findControl(svg, `lock-key ${lock}`) : null;
    if (!drawn?.dataset.release) return send(verb, what);
    if (!drawn.classList.contains("ready")) context.toast(data(drawn, "first"));
    drawn.dispatchEvent(new MouseEvent("click"));
  }
  for (const button of all(root, "button")) button.addEventListener("click", () => work(button));

  return {
    show({ locks, fittings, paper }) {
      for (const fitting of all(root, "[data-fitting]")) {
        const lock = data(fitting, "fitting");
        const [key, place] = [fittings[lock], locks[lock]];
        fitting.hidden = !key;
        if (!key || !place) continue;
        const focused = all(fitting, "button").find((move) => move === document.activeElement);
        fitting.ariaLabel = translate(`fitting-${key}`);
        fitting.dataset.place = place;
        setText(one(fitting, "b"), fitting.ariaLabel);
        setText(one(fitting, "[data-says]"), translate(`key-${place}`));
        for (const move of all(fitting, "button")) move.hidden = !data(move, "origins").split(" ").includes(place);
        if (focused?.hidden) find(fitting, "button:not([hidden])")?.focus();
      }
      const written = find(root, "[data-paper]");
      const title = written && paper && context.forms?.title(paper);
      if (written) setText(written, title ? translate("paper", { title }) : "");
    },
  };
}
