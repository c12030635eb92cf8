// The replay page: its controls, its findings, and which desks are in sight.
import { createPlayer } from "./player.js";
import { createReel } from "./reel.js";

const root = document.querySelector("[data-recording]");
const one = (selector) => root.querySelector(selector);
const all = (selector) => [...root.querySelectorAll(selector)];
const frames = all("iframe");
const slider = one("[type=range]"), play = one("[data-play]"), clock = one("[data-clock]"), status = one("[role=status]");
const narrow = matchMedia("(max-width: 56rem)");
const timeOfDay = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 19);

async function deskIn(frame) {
  if (!frame.contentWindow.replayed) await new Promise((ready) => frame.addEventListener("ready", ready));
  return [frame.dataset.seat, frame.contentWindow.replayed];
}

function show(seat) {
  for (const frame of frames) frame.hidden = Boolean(seat) && frame.dataset.seat !== seat;
  for (const tab of all("[data-show]")) tab.ariaPressed = tab.dataset.show === seat;
}

function bindTimeline(reel, player) {
  const step = (way) => {
    player.pause();
    player.seek(reel.step(player.place(), way));
  };
  const leap = (share) => player.seek(player.place() + reel.length * share);
  const keys = {
    ArrowRight: () => step(1), ArrowUp: () => step(1), ArrowLeft: () => step(-1), ArrowDown: () => step(-1),
    PageUp: () => leap(0.1), PageDown: () => leap(-0.1), Home: () => leap(-1), End: () => leap(1), " ": player.toggle,
  };
  slider.max = reel.length;
  slider.addEventListener("pointerdown", player.pause);
  slider.addEventListener("input", () => player.seek(slider.valueAsNumber + 1e-6));
  slider.addEventListener("keydown", (event) => {
    if (!keys[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  });
  play.addEventListener("click", player.toggle);
  for (const button of all("[data-step]")) button.addEventListener("click", () => step(Number(button.dataset.step)));
}

function bindFindings(reel, player) {
  const jumps = new Map();
  all("[data-finding]").forEach((button, index) => {
    if (button.disabled) return;
    const { finding, key, seat, severity } = button.dataset;
    const place = reel.placeOf(button.dataset);
    const flag = document.createElement("button");
    Object.assign(flag, { textContent: index + 1, title: button.innerText, ariaLabel: button.innerText, tabIndex: -1 });
    flag.dataset.severity = severity;
    flag.toggleAttribute("data-waived", "waived" in button.dataset);
    flag.style.left = `${(100 * place) / (reel.length || 1)}%`;
    one(".flags").append(flag);

    function jump() {
      const frame = frames.find((each) => each.dataset.seat === seat);
      if (frame.hidden) show(seat);
      player.pause();
      player.seek(place);
      frame.contentDocument.querySelector(`.end[data-end="${reel.endAt(seat, place)}"] [data-control=forward]`)?.click();
      for (const marked of all("[aria-current]")) marked.ariaCurrent = null;
      button.ariaCurrent = flag.ariaCurrent = "true";
      history.replaceState(null, "", `#${finding}`);
      const book = "register" in button.dataset && frame.contentDocument.querySelector(".end:not([data-behind]) .register");
      frame.contentWindow.scrollTo(0, book ? book.getBoundingClientRect().top + frame.contentWindow.scrollY : 0);
      (narrow.matches ? one(".desks") : button).scrollIntoView({ block: "nearest" });
    }
    for (const each of [button, flag]) each.addEventListener("click", jump);
    jumps.set(`#${finding}`, jump).set(`#${key}`, jump);
  });
  addEventListener("hashchange", () => jumps.get(location.hash)?.());
  jumps.get(location.hash)?.();
}

async function open() {
  const response = await fetch(root.dataset.recording);
  if (!response.ok) throw new Error(`The recording was refused: ${response.status}`);
  const reel = createReel(await response.json());
  const player = createPlayer(reel, await Promise.all(frames.map(deskIn)), {
    speed: () => Number(one("[data-speed]").value),
    shortens: () => one("[data-shorten]").checked,
    onMove(place, playing) {
      const time = timeOfDay(reel.timeAt(place)), label = play.dataset[playing ? "playing" : "paused"];
      slider.value = place;
      if (clock.textContent !== time) clock.textContent = slider.ariaValueText = time;
      if (play.textContent !== label) play.textContent = label;
    },
  });
  const fit = () => show(narrow.matches ? frames[0].dataset.seat : "");
  narrow.addEventListener("change", fit);
  fit();
  for (const tab of all("[data-show]")) tab.addEventListener("click", () => show(tab.dataset.show));
  status.hidden = true;
  one("fieldset").disabled = false;
  player.seek(0);
  bindTimeline(reel, player);
  bindFindings(reel, player);
}

open().catch((error) => {
  status.hidden = false;
  status.textContent = status.dataset.trouble;
  throw error;
});
