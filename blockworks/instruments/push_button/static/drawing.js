// Works a drawn push button instrument: keys become acts; views and notices become data attributes.
// The desk binds the bell button, the coloured buttons held with it, and the telephone.
import { onPress } from "/static/desk/drawing.js";

const RELEASE_MS = 10000; // One pointer cannot hold SHK and pull the key, so a press lasts this long.

export function mount(svg, send) {
  const state = svg.dataset;
  const all = (selector) => [...svg.querySelectorAll(selector)];
  const advice = svg.querySelector(".advice text");
  const timers = {};
  let end = {}, released = "";

  function say(node, words) {
    if (node.textContent !== words) node.textContent = words;
  }

  // Sets an attribute for a moment, restarting its animation.
  function pulse(name, ms, value = "") {
    clearTimeout(timers[name]);
    delete state[name];
    svg.getBoundingClientRect();
    state[name] = value;
    timers[name] = setTimeout(() => {
      delete state[name];
      describe();
    }, ms);
    describe();
  }

  function describe() {
    const now = { key: state.key, buzzer: state.buzzer.replace("-", "") || "quiet", stroke: "strike" in state ? "struck" : "quiet" };
    for (const title of all("[data-says]")) say(title, title.dataset[now[title.dataset.says]]);
    for (const title of all("[data-fault]")) say(title, title.dataset[end.damage?.includes(title.dataset.fault) ? "damaged" : "whole"]);
    if (!("advice" in state)) say(advice, "");
  }

  function showKeys() {
    for (const button of all("[data-control^=release]")) button.setAttribute("aria-pressed", button.dataset.control === `release ${released}`);
    for (const lock of all("[data-lock]")) {
      const place = (lock.dataset.lock = end.locks?.[lock.dataset.control.split(" ")[1]] ?? lock.dataset.lock);
      const ready = place === "in" && released === lock.dataset.release;
      const [title, tally] = [lock.querySelector("title"), lock.querySelector(".tally text")];
      lock.classList.toggle("ready", ready);
      say(tally, tally.dataset[ready ? "ready" : place]);
      say(title, `${title.dataset.name}: ${tally.textContent}`);
    }
  }

  function release(button) {
    clearTimeout(timers.release);
    released = button;
    if (button) timers.release = setTimeout(release, RELEASE_MS, "");
    delete state.advice;
    describe();
    showKeys();
  }

  function pull(control, lock) {
    if (control.dataset.lock !== "in") return send("lock-key", `${lock} in`, {});
    if (released === control.dataset.release) {
      release("");
      return send("lock-key", `${lock} out`, {});
    }
    pulse("strain", 450, lock);
    pulse("advice", 3000, control.dataset.release);
    say(advice, control.dataset.first);
  }

  for (const control of all("[data-control]")) {
    const [verb, what] = control.dataset.control.split(" ");
    const work = {
      key: () => send("key", state.key === "in" ? "out" : "in", {}),
      release: () => release(what),
      "lock-key": () => pull(control, what),
    }[verb];
    if (!work) continue;
    onPress(control, work);
  }

  function showLamps({ lit, handle, snr, lss, free, train_on_line }) {
    const panel = lit ? { [handle]: true, [`lss-${lss.aspect}`]: true, snr } : {};
    const burning = { ...panel, "on-line": train_on_line, free };
    for (const lamp of all("[data-lamp]")) {
      const on = Boolean(burning[lamp.dataset.lamp]), title = lamp.querySelector("title");
      lamp.dataset.on = on;
      say(title, title.dataset[on ? "lit" : "dark"]);
    }
  }

  function showCounter(count) {
    const drums = all(".drum text"), digits = String(count).padStart(drums.length, "0").slice(-drums.length);
    drums.forEach((drum, place) => say(drum, digits[place]));
    const title = svg.querySelector("[data-counts]");
    say(title, title.dataset.counts.replace("{count}", count));
  }

  function show(view) {
    end = view;
    for (const name of ["key", "handle", "plunger", "lit", "buzzer", "button"]) state[name] = view[name];
    state.modified = view.always_lit;
    state.damage = (view.damage ?? []).join(" ");
    for (const button of all("[data-control^=button]")) button.setAttribute("aria-pressed", button.dataset.control === `button ${view.button}`);
    svg.querySelector("[data-control=plunger]").setAttribute("aria-pressed", view.plunger);
    showLamps(view);
    showCounter(view.counters.cancel);
    showKeys();
    describe();
  }

  function notice({ kind, own, verb, what }) {
    if (kind === "beat") pulse(own ? "tap" : "strike", 120); // A bell button rings only the far bell.
    else if (kind === "indication" && what === "counter") pulse("count", 400);
    else if (kind === "say" && own) pulse("phone", 1500);
    else if (kind === "refused" && verb === "lock-key") pulse("strain", 450, what?.split(" ")[0]);
  }

  return { show, notice };
}
