// The instructor's pause, speed and messages, and the time left in a run that has a limit.
import { timeOfDay } from "./clock.js";
import { data, find, make, one, setText } from "./dom.js";
import { load, save } from "./storage.js";

/** @param {HTMLElement} root @param {Journal} journal */
export function createInstructor(root, journal) {
  const bar = one(root, ".instructor");
  const [paused, notes, timeLeft, pace] = [".paused", ".notes", ".time-left", ".pace"].map((name) => one(bar, name));
  const noteList = one(notes, "div");
  // Beside the clock, where they take no height from the desk.
  one(root, ".clock").after(timeLeft, pace);
  const key = `read ${root.dataset.socket}`;
  let shown = load(key, 0);
  /** @type {RunStatus["left"] & { speed: number, at: number } | null} */
  let latest = null;

  one(notes, "button").addEventListener("click", () => {
    save(key, shown);
    notes.hidden = true;
    noteList.replaceChildren();
  });

  function drawTime() {
    if (!latest) return;
    const { limit, closes, speed, at } = latest;
    const gone = (performance.now() - at) / 1000;
    const left = Math.max(0, Math.min((limit ?? Infinity) - gone * speed, (closes ?? Infinity) - gone));
    timeLeft.hidden = left === Infinity;
    if (timeLeft.hidden) return;
    const figures = left >= 86400 ? `${Math.floor(left / 3600)} h` : timeOfDay(Math.ceil(left)).replace(/^00:/, "");
    setText(one(timeLeft, "b"), figures);
    const warning = one(timeLeft, "span");
    setText(warning, left < 60 ? data(warning, "says") : "");
    timeLeft.classList.toggle("short", left < 60);
  }
  setInterval(drawTime, 250);

  return {
    /** @param {DeskStatusMessage} message */
    receive(message) {
      if (message.left) {
        latest = { ...message.left, speed: message.clock.speed, at: performance.now() };
        drawTime();
        paused.hidden = !message.paused;
        root.toggleAttribute("data-paused", message.paused);
        find(bar, ".run-stopped")?.toggleAttribute("hidden", !message.stopped?.length);
        pace.hidden = message.clock.speed <= 1;
        setText(one(pace, "b"), String(message.clock.speed));
      }
      if (message.type === "heartbeat") return;
      for (const { seq, time, by, text } of message.notes ?? []) {
        journal.add([{ kind: "message", time, text: `${by}: ${text}` }], message.type === "state");
        if (seq <= shown) continue;
        shown = seq;
        noteList.append(make("p", {}, make("b", {}, make("bdi", {}, by), ": "), make("bdi", {}, text)));
        notes.hidden = false;
      }
    },
  };
}
