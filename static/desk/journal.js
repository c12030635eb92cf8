// What the station master saw and heard, each with its time, for writing up the register.
import { timeOfDay } from "./clock.js";
import { make } from "./dom.js";

const KEPT = 300;

/** @param {JournalLine} line */
const keyOf = ({ time, kind, text }) => `${time} ${kind} ${text}`;

/** A list of notices that follows its newest line unless the reader has scrolled back. @param {HTMLElement} list */
export function createJournal(list) {
  /** @type {Set<string>} */
  const seen = new Set();
  const toNewest = () => (list.scrollTop = list.scrollHeight);
  new ResizeObserver(toNewest).observe(list);

  return {
    /** @param {JournalLine[]} lines @param {boolean} whole */
    add(lines, whole) {
      // After a resync only what was missed is added, so nothing is lost or read out twice.
      const fresh = lines.filter((line) => line.text && !(whole && seen.has(keyOf(line))));
      if (!fresh.length) return;
      const following = list.scrollHeight - list.scrollTop - list.clientHeight < 40 || !list.matches(":hover, :focus");
      for (const line of fresh) {
        seen.add(keyOf(line));
        const { kind, own = false, time, text } = line;
        list.append(make("p", { kind, own }, make("time", {}, timeOfDay(time)), " ", make("span", {}, text)));
      }
      while (list.children.length > KEPT) list.firstElementChild?.remove();
      if (following) toNewest();
    },
  };
}
