// The trainer's bell, and the strip on which each beat is marked at the moment it fell.
import { make, one } from "../desk/dom.js";
import { play, setMuted, unlock } from "../desk/sound.js";

const LEAD_MS = 450;
const FLASH_MS = 110;
const STRIP_SECONDS = 4.5;
const bell = one(document, ".trainer-main svg", SVGSVGElement);
const strip = one(document, ".beat-strip");
export const soundSwitch = one(document, ".mute input", HTMLInputElement);
/** @type {number[]} */
let timers = [];

soundSwitch.addEventListener("change", () => setMuted(!soundSwitch.checked));
for (const type of ["pointerdown", "pointerup", "keydown"]) addEventListener(type, unlock, true);

export function clear() {
  timers.forEach(clearTimeout);
  timers = [];
  strip.replaceChildren();
}

/** @param {number} seconds Since the code's first beat. */
export function strike(seconds) {
  play("bell");
  bell.dataset.strike = "";
  setTimeout(() => delete bell.dataset.strike, FLASH_MS);
  strip.appendChild(make("i")).style.setProperty("--at", String(seconds));
  strip.style.setProperty("--span", String(Math.max(STRIP_SECONDS, seconds)));
}

/** @param {number[]} beats */
export function ring(beats) {
  clear();
  timers = beats.map((seconds) => setTimeout(() => strike(seconds), LEAD_MS + seconds * 1000));
}
