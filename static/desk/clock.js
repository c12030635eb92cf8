// The station clock. It runs on from the server's last word.
import { say } from "./page.js";

export function timeOfDay(seconds) {
  const whole = Math.floor(seconds) % 86400;
  return [whole / 3600, (whole / 60) % 60, whole % 60].map((n) => String(Math.floor(n)).padStart(2, "0")).join(":");
}

export function createClock(root) {
  const figures = root.querySelector("[role=timer]");
  const hands = [["hour", 43200], ["minute", 3600], ["second", 60]].map(([name, turn]) => [root.querySelector(`[data-hand=${name}]`), turn]);
  const firstDay = Date.parse(root.querySelector("[data-date]").dataset.date);
  let told = null, toldAt = 0, drawn = null;
  const now = () => (told ? told.time + ((performance.now() - toldAt) / 1000) * told.speed : 0);

  function draw() {
    const time = Math.floor(now());
    if (!told || time === drawn) return;
    drawn = time;
    say(figures, timeOfDay(time));
    const date = new Date(firstDay + time * 1000).toISOString().slice(0, 10).split("-").reverse().join("-");
    for (const stamp of document.querySelectorAll("[data-date]")) say(stamp, date);
    for (const [hand, turn] of hands) hand.setAttribute("transform", `rotate(${((time % turn) / turn) * 360})`);
  }
  setInterval(draw, 200);

  return {
    now,
    set(clock) {
      told = clock;
      toldAt = performance.now();
      draw();
    },
  };
}
