// A jitter buffer: far beats ring a moment late, spaced by the sender's stamps and not by the network.
const BUFFER_MS = 140;
const LONGEST_WAIT_MS = 2500;
const BETWEEN_CODES_MS = 700;
const LAST_STROKE_MS = 300;
const FRESH_AFTER_MS = 2000;

/** By the sender's clock, in milliseconds. Only a beat and a lift have a stamp. @param {RungNotice} notice */
const sentAt = (notice) => (notice.kind === "beat" || notice.kind === "lift" ? notice.stamp * 1000 : null);

/** @param {(notice: RungNotice) => void} ring */
export function createRinger(ring) {
  /** @type {{ notice: RungNotice, at: number }[]} */
  let queue = [];
  let timer = 0;
  let offset = 0;
  let lastAt = -Infinity;

  function next() {
    timer = queue.length ? setTimeout(sound, queue[0].at - performance.now()) : 0;
  }

  function sound() {
    const [{ notice, at }] = queue.splice(0, 1);
    // A busy browser must not squeeze the beats that follow.
    const late = Math.max(0, performance.now() - at - 20);
    for (const waiting of queue) waiting.at += late;
    next();
    ring(notice);
  }

  /** @param {RungNotice} notice @param {number} now */
  function moment(notice, now) {
    const sent = sentAt(notice);
    if (sent === null) return now;
    const fresh = notice.kind === "beat" && now - lastAt > FRESH_AFTER_MS;
    if (fresh || sent + offset > now + LONGEST_WAIT_MS) offset = now + BUFFER_MS - sent;
    // A beat that comes too late shifts the rest, which then keep their spacing.
    else if (sent + offset < now) offset = now - sent;
    return sent + offset;
  }

  return {
    isBusy: () => queue.length > 0,

    /** @param {RungNotice} notice */
    add(notice) {
      const at = Math.max(moment(notice, performance.now()), queue.at(-1)?.at ?? 0);
      if (sentAt(notice) !== null) lastAt = at;
      queue.push({ notice, at });
      if (!timer) next();
    },

    /**
     * A code given whole, as a robot gives it. Its stamps are its rhythm, however long it is.
     * @param {RungNotice[]} notices
     */
    addWhole(notices) {
      const start = Math.max(performance.now() + BUFFER_MS, queue.length ? lastAt + BETWEEN_CODES_MS : 0);
      offset = start - (sentAt(notices[0]) ?? 0);
      for (const notice of notices) {
        const sent = sentAt(notice);
        lastAt = sent === null ? lastAt + LAST_STROKE_MS : sent + offset;
        queue.push({ notice, at: lastAt });
      }
      if (!timer) next();
    },

    clear() {
      clearTimeout(timer);
      queue = [];
      timer = 0;
    },
  };
}
