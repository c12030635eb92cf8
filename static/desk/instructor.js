// The instructor's pause, speed and messages, and the time left in a run that has a limit.
import { timeOfDay } from "./clock.js";
import { make, recall, remember, say } from "./page.js";

export function createInstructor(root, journal) {
  const bar = root.querySelector(".instructor");
  if (!bar) return () => {};
  const [paused, notes, timeLeft, pace] = [".paused", ".notes", ".time-left", ".pace"].map((name) => bar.querySelector(name));
  // Beside the clock, where they take no height from the desk.
  root.querySelector(".clock").after(timeLeft, pace);
  const key = `read ${root.dataset.socket}`;
  let shown = recall(key, 0), told = null;

  notes.querySelector("button").addEventListener("click", () => {
    remember(key, shown);
    notes.hidden = true;
    notes.firstElementChild.replaceChildren();
  });

  function drawTime() {
    if (!told) return;
    const gone = (performance.now() - told.at) / 1000;
    const left = Math.max(0, Math.min((told.limit ?? Infinity) - gone * told.speed, (told.closes ?? Infinity) - gone));
    timeLeft.hidden = left === Infinity;
    if (timeLeft.hidden) return;
    const days = Math.floor(left / 86400);
    say(timeLeft.querySelector("b"), days ? `${Math.floor(left / 3600)} h` : timeOfDay(Math.ceil(left)).replace(/^00:/, ""));
    const warning = timeLeft.querySelector("span");
    say(warning, left < 60 ? warning.dataset.says : "");
    timeLeft.classList.toggle("short", left < 60);
  }
  setInterval(drawTime, 250);

  return (message) => {
    if (message.left) {
      told = { ...message.left, speed: message.clock.speed, at: performance.now() };
      drawTime();
      paused.hidden = !message.paused;
      root.toggleAttribute("data-paused", message.paused);
      pace.hidden = message.clock.speed <= 1;
      say(pace.querySelector("b"), String(message.clock.speed));
    }
    for (const { seq, time, by, text } of message.notes ?? []) {
      journal.add([{ kind: "message", time, text: `${by}: ${text}` }], message.type === "state");
      if (seq <= shown) continue;
      shown = seq;
      notes.firstElementChild.append(make("p", {}, make("b", {}, make("bdi", {}, by), ": "), make("bdi", {}, text)));
      notes.hidden = false;
    }
  };
}
