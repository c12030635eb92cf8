// The station clock. It runs on from the server's last reading.
import { all, data, one, setText } from "./dom.js";

const SECONDS_A_TURN = { hour: 43200, minute: 3600, second: 60 };

/** @param {number} seconds */
export function timeOfDay(seconds) {
  const whole = Math.floor(seconds) % 86400;
  return [whole / 3600, (whole / 60) % 60, whole % 60].map((n) => String(Math.floor(n)).padStart(2, "0")).join(":");
}

/** @param {HTMLElement} root */
export function createClock(root) {
  const figures = one(root, "[role=timer]");
  const firstDay = Date.parse(data(one(root, "[data-date]"), "date"));
  /** @type {ClockReading | null} */
  let reading = null;
  let readAt = 0;
  let drawn = -1;
  const now = () => (reading ? reading.time + ((performance.now() - readAt) / 1000) * reading.speed : 0);

  function draw() {
    const time = Math.floor(now());
    if (!reading || time === drawn) return;
    drawn = time;
    setText(figures, timeOfDay(time));
    const date = new Date(firstDay + time * 1000).toISOString().slice(0, 10).split("-").reverse().join("-");
    for (const each of all(document, "[data-date]")) setText(each, date);
    for (const [hand, turn] of Object.entries(SECONDS_A_TURN)) {
      one(root, `[data-hand=${hand}]`, SVGElement).setAttribute("transform", `rotate(${((time % turn) / turn) * 360})`);
    }
  }
  setInterval(draw, 200);

  return {
    now,
    /** @param {ClockReading} next */
    set(next) {
      reading = next;
      readAt = performance.now();
      draw();
    },
  };
}
