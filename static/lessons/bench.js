// The trainer's bell, and the strip on which each beat is marked at the moment it fell.
import { play, setMuted, unlock } from "../desk/sound.js";
import { one } from "./lesson.js";

const LEAD_MS = 450, FLASH_MS = 110, STRIP_SECONDS = 4.5;
const bell = one(".bench svg"), strip = one(".strip");
let timers = [];

one(".mute input").addEventListener("change", (event) => setMuted(!event.target.checked));
for (const type of ["pointerdown", "pointerup", "keydown"]) addEventListener(type, unlock, true);

export function clear() {
  timers.forEach(clearTimeout);
  timers = [];
  strip.replaceChildren();
}

export function strike(seconds) {
  play("bell");
  bell.dataset.strike = "";
  setTimeout(() => delete bell.dataset.strike, FLASH_MS);
  strip.appendChild(document.createElement("i")).style.setProperty("--at", seconds);
  strip.style.setProperty("--span", Math.max(STRIP_SECONDS, seconds));
}

export function ring(beats) {
  clear();
  timers = beats.map((seconds) => setTimeout(strike, LEAD_MS + seconds * 1000, seconds));
}
