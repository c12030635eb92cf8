// The lever frame.
import { actOf, all, data, one, setText } from "./dom.js";
import { translate } from "./words.js";

/** The signal that a template names by its field in the view. @param {EndView} end @param {string} field */
export const signalOf = (end, field) => end[/** @type {SignalField} */ (field)];

/** @param {HTMLElement} root @param {Send} send */
export function createLevers(root, send) {
  const levers = all(root, ".lever");
  for (const lever of levers) lever.addEventListener("click", () => send(...actOf(lever)));

  return {
    /** @param {EndView} end */
    show(end) {
      for (const lever of levers) {
        const { lever: position, aspect } = signalOf(end, data(lever, "held"));
        // The control is named for what a press would do.
        const control = `signal ${lever.dataset.signal} ${position === "on" ? "off" : "on"}`;
        Object.assign(lever.dataset, { lever: position, aspect, control });
        // A train puts the arm back, and leaves the lever where it was.
        one(lever, ".reversed").hidden = position === aspect;
        setText(one(lever, "[data-says]"), translate(aspect));
      }
    },

    /** @param {Notice} notice */
    notice(notice) {
      if (notice.kind !== "refused" || notice.verb !== "signal") return;
      const lever = levers.find((each) => notice.what.startsWith(data(each, "signal")));
      if (!lever) return;
      // Measuring it between the two restarts the animation.
      delete lever.dataset.flash;
      lever.getBoundingClientRect();
      lever.dataset.flash = "locked";
    },
  };
}
