// What the station master saw and heard, each with its time, for writing up the register.
import { timeOfDay } from "./clock.js";
import { make } from "./page.js";

const KEPT = 300;

/** A list of notices that follows its newest line unless the reader has scrolled back. */
export function createJournal(list) {
  const seen = new Set();
  const name = ({ time, kind, text }) => `${time} ${kind} ${text}`;
  const toNewest = () => (list.scrollTop = list.scrollHeight);
  new ResizeObserver(toNewest).observe(list);

  return {
    add(notices, whole) {
      // After a resync only what was missed is added, so nothing is lost or read out twice.
      const fresh = notices.filter((notice) => notice.text && !(whole && seen.has(name(notice))));
      if (!fresh.length) return;
      const following = list.scrollHeight - list.scrollTop - list.clientHeight < 40 || !list.matches(":hover, :focus");
      for (const notice of fresh) {
        seen.add(name(notice));
        const { kind, own, time, text } = notice;
        list.append(make("p", { kind, own: Boolean(own) }, make("time", {}, timeOfDay(time)), " ", make("span", {}, text)));
      }
      while (list.children.length > KEPT) list.firstElementChild.remove();
      if (following) toNewest();
    },
  };
}
