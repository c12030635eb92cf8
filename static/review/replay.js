// The replay page: its controls, its findings, and which desks are in sight.
import { all, data, make, one, setText } from "../desk/dom.js";
import { createPlayer } from "./player.js";
import { createTimeline } from "./timeline.js";

const root = one(document, "[data-recording]");
const frames = all(root, "iframe", HTMLIFrameElement);
const slider = one(root, "[type=range]", HTMLInputElement);
const play = one(root, "[data-play]");
const clock = one(root, "[data-clock]");
const status = one(root, "[role=status]");
const narrow = matchMedia("(max-width: 56rem)");

/** @param {number} seconds */
const timeOfDay = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 19);

/** @param {HTMLIFrameElement} frame @returns {Promise<[string, Desk]>} */
async function deskIn(frame) {
  while (!frame.contentWindow?.replayedDesk) {
    await new Promise((ready) => frame.addEventListener("ready", ready, { once: true }));
  }
  return [data(frame, "seat"), frame.contentWindow.replayedDesk];
}

/** @param {string} seat Empty for every seat. */
function show(seat) {
  for (const frame of frames) frame.hidden = Boolean(seat) && frame.dataset.seat !== seat;
  for (const tab of all(root, "[data-show]")) tab.ariaPressed = String(tab.dataset.show === seat);
}

/** @param {Timeline} timeline @param {Player} player */
function bindControls(timeline, player) {
  /** @param {number} way */
  const step = (way) => {
    player.pause();
    player.seek(timeline.step(player.place(), way));
  };
  /** @param {number} share */
  const leap = (share) => player.seek(player.place() + timeline.length * share);
  /** @type {Partial<Record<string, () => void>>} */
  const keys = {
    ArrowRight: () => step(1),
    ArrowUp: () => step(1),
    ArrowLeft: () => step(-1),
    ArrowDown: () => step(-1),
    PageUp: () => leap(0.1),
    PageDown: () => leap(-0.1),
    Home: () => leap(-1),
    End: () => leap(1),
    " ": player.toggle,
  };
  slider.max = String(timeline.length);
  slider.addEventListener("pointerdown", player.pause);
  slider.addEventListener("input", () => player.seek(slider.valueAsNumber + 1e-6));
  slider.addEventListener("keydown", (event) => {
    const move = keys[event.key];
    if (!move || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move();
  });
  play.addEventListener("click", player.toggle);
  for (const button of all(root, "[data-step]")) {
    button.addEventListener("click", () => step(Number(button.dataset.step)));
  }
}

/**
 * Brings an instrument forward in a desk's frame, and scrolls to its register or to the top.
 * The frame's elements are of its own window's classes, which dom.js would refuse.
 * @param {Window} desk @param {string | undefined} end @param {boolean} toRegister
 */
function reveal(desk, end, toRegister) {
  const forward = desk.document.querySelector(`.end[data-end="${end}"] [data-control=forward]`);
  forward?.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  const register = toRegister && desk.document.querySelector(".end:not([data-behind]) .register");
  desk.scrollTo(0, register ? register.getBoundingClientRect().top + desk.scrollY : 0);
}

/** @param {Timeline} timeline @param {Player} player */
function bindFindings(timeline, player) {
  /** @type {Map<string, () => void>} */
  const jumps = new Map();
  all(root, "[data-finding]", HTMLButtonElement).forEach((button, index) => {
    if (button.disabled) return;
    const { finding, key, event, time } = button.dataset;
    const seat = data(button, "seat");
    const place = event === undefined ? timeline.placeOfTime(Number(time)) : timeline.placeOfEvent(Number(event));
    const flag = make("button", { severity: data(button, "severity") }, String(index + 1));
    // biome-ignore lint/performance/useDomNodeTextContent: the label must leave out what the styles hide
    const label = button.innerText;
    Object.assign(flag, { title: label, ariaLabel: label, tabIndex: -1 });
    flag.toggleAttribute("data-waived", "waived" in button.dataset);
    flag.style.left = `${(100 * place) / (timeline.length || 1)}%`;
    one(root, ".flags").append(flag);

    function jump() {
      const frame = one(root, `iframe[data-seat="${seat}"]`, HTMLIFrameElement);
      if (frame.hidden) show(seat);
      player.pause();
      player.seek(place);
      for (const marked of all(root, "[aria-current]")) marked.ariaCurrent = null;
      button.ariaCurrent = flag.ariaCurrent = "true";
      history.replaceState(null, "", `#${finding}`);
      if (frame.contentWindow) reveal(frame.contentWindow, timeline.endAt(seat, place), "register" in button.dataset);
      (narrow.matches ? one(root, ".desks") : button).scrollIntoView({ block: "nearest" });
    }
    for (const each of [button, flag]) each.addEventListener("click", jump);
    jumps.set(`#${finding}`, jump).set(`#${key}`, jump);
  });
  addEventListener("hashchange", () => jumps.get(location.hash)?.());
  jumps.get(location.hash)?.();
}

async function open() {
  const response = await fetch(data(root, "recording"));
  if (!response.ok) throw new Error(`The recording was refused: ${response.status}`);
  const timeline = createTimeline(await response.json());
  const player = createPlayer(timeline, await Promise.all(frames.map(deskIn)), {
    speed: () => Number(one(root, "[data-speed]", HTMLSelectElement).value),
    shortens: () => one(root, "[data-shorten]", HTMLInputElement).checked,
    onMove(place, playing) {
      const time = timeOfDay(timeline.timeAt(place));
      slider.value = String(place);
      if (clock.textContent !== time) clock.textContent = slider.ariaValueText = time;
      setText(play, data(play, playing ? "playing" : "paused"));
    },
  });
  const fit = () => show(narrow.matches ? data(frames[0], "seat") : "");
  narrow.addEventListener("change", fit);
  fit();
  for (const tab of all(root, "[data-show]")) tab.addEventListener("click", () => show(data(tab, "show")));
  status.hidden = true;
  one(root, "fieldset", HTMLFieldSetElement).disabled = false;
  player.seek(0);
  bindControls(timeline, player);
  bindFindings(timeline, player);
}

open().catch((error) => {
  status.hidden = false;
  status.textContent = data(status, "trouble");
  throw error;
});
