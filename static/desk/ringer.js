// A jitter buffer: far beats ring a moment late, spaced by the sender's stamps and not by the network.
const BUFFER_MS = 140;
const LONGEST_WAIT_MS = 2500;
const BETWEEN_CODES_MS = 700;
const LAST_STROKE_MS = 300;
const FRESH_AFTER_MS = 2000;

export function createRinger(ring) {
  let queue = [], timer = null, offset = 0, lastAt = -Infinity;

  function next() {
    timer = queue.length ? setTimeout(sound, queue[0].at - performance.now()) : null;
  }

  function sound() {
    const { notice, at } = queue.shift();
    // A busy browser must not squeeze the beats that follow.
    const late = Math.max(0, performance.now() - at - 20);
    for (const waiting of queue) waiting.at += late;
    next();
    ring(notice);
  }

  function moment(notice, now) {
    if (notice.kind === "bell" || typeof notice.stamp !== "number") return now;
    const sent = notice.stamp * 1000;
    const fresh = notice.kind === "beat" && now - lastAt > FRESH_AFTER_MS;
    if (fresh || sent + offset > now + LONGEST_WAIT_MS) offset = now + BUFFER_MS - sent;
    // A beat that comes too late shifts the rest, which then keep their spacing.
    else if (sent + offset < now) offset = now - sent;
    return sent + offset;
  }

  return {
    isBusy: () => queue.length > 0,

    add(notice) {
      const at = Math.max(moment(notice, performance.now()), queue.at(-1)?.at ?? 0);
      if (typeof notice.stamp === "number") lastAt = at;
      queue.push({ notice, at });
      if (timer === null) next();
    },

    /** A code given whole, as a robot gives it. Its stamps are its rhythm, however long it is. */
    addWhole(notices) {
      const start = Math.max(performance.now() + BUFFER_MS, queue.length ? lastAt + BETWEEN_CODES_MS : 0);
      offset = start - notices[0].stamp * 1000;
      for (const notice of notices) {
        lastAt = notice.kind === "bell" ? lastAt + LAST_STROKE_MS : notice.stamp * 1000 + offset;
        queue.push({ notice, at: lastAt });
      }
      if (timer === null) next();
    },

    clear() {
      clearTimeout(timer);
      queue = [];
      timer = null;
    },
  };
}
