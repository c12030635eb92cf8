// The station clock. It runs on from the server's last word.
import { say } from "./page.js";

export function timeOfDay(seconds) {
  const whole = Math.floor(seconds) % 86400;
  return [whole / 3600, (whole / 60) % 60, whole % 60].map((n) => String(Math.floor(n)).padStart(2, "0")).join(":");
}

export function createClock(root) {
  const figures = root.querySelector("[role=timer]");
  const hands = [["hour", 43200], ["minute", 3600], ["second", 60]].map(([name, turn]) => [root.querySelector(`[data-hand=${name}]`), turn]);
  let told = null, toldAt = 0;
  const now = () => (told ? told.time + ((performance.now() - toldAt) / 1000) * told.speed : 0);

  function draw() {
    const time = Math.floor(now());
    if (!told || figures.textContent === timeOfDay(time)) return;
    say(figures, timeOfDay(time));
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
