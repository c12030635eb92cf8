// Works a drawn Daido instrument: presses become acts; views and notices become data attributes.
import { fill, onPress, pulser, say, showDamage } from "/static/desk/drawing.js";
import { ANGLES, dragHandle } from "/static/desk/handle.js";

const QUARTER_TURN = 90;
const DIGITS = 5;

export function mount(svg, send) {
  const state = svg.dataset;
  const all = (selector) => [...svg.querySelectorAll(selector)];
  const pulse = pulser(svg);
  let end = {};

  function turn(position) {
    if (position !== state.handle) send("handle", position, {});
  }

  const other = (held) => (held === "in" ? "out" : "in");
  for (const control of all("[data-control]")) {
    const [verb, what] = control.dataset.control.split(" ");
    const work = {
      key: () => send(verb, other(state.key), {}),
      handle: () => turn(what),
      switch: () => send(verb, `${what} ${control.dataset.position === "on" ? "off" : "on"}`, {}),
      "lock-key": () => send(verb, `${what} ${other(state.shunt)}`, {}),
    }[verb];
    if (work) onPress(control, work); // The desk binds PB-1, PB-2 and the telephone.
  }
  dragHandle(svg, turn, () => end.incoming && end.key === "in" && state.shunt === "in", QUARTER_TURN);

  function pose(part, name, value) {
    const title = part.querySelector("title");
    part.dataset[name] = value;
    say(title, title.dataset[value]);
  }

  function showBuzzers({ buzzer, handle }) {
    const [first, second] = all(".buzzer");
    // Buzzer 1 is unbroken at the sending station and comes in bursts at the receiving one: BWM 5.4(f).
    pose(first, "sound", buzzer !== "on-line" ? "silent" : handle === "tcf" ? "intermittent" : "continuous");
    pose(second, "sound", buzzer === "arrival" ? "sounding" : "silent");
  }

  function showSwitch(name, position, count) {
    const control = svg.querySelector(`[data-control="switch ${name}"]`);
    pose(control, "position", position);
    control.setAttribute("aria-pressed", position === "on");
    const [title, digits] = all(`[data-counter="${name}"] :is(title, text)`);
    say(title, fill(title.dataset.reads, { count }));
    say(digits, String(count).padStart(DIGITS, "0").slice(-DIGITS));
  }

  function show(view) {
    end = view;
    for (const name of ["key", "handle", "needle", "plunger", "incoming", "buzzer"]) state[name] = view[name];
    Object.assign(state, {
      pb1: view.plunger ? "down" : "up",
      pb2: view.button === "pb2" ? "down" : "up",
      line: view.train_on_line ? "occupied" : "white",
      release: view.free ? "free" : "locked",
      snr: view.snr ? "lit" : "dark",
      shunt: view.locks?.shunt ?? "in",
    });
    for (const position of all(".position")) position.setAttribute("aria-pressed", position.classList.contains(view.handle));
    for (const [name, position] of Object.entries(view.switches)) showSwitch(name, position, view.counters[name]);
    for (const title of all("[data-says]")) say(title, title.dataset[state[title.dataset.says]]);
    showBuzzers(view);
    showDamage(svg, view.damage);
  }

  function notice({ kind, own, needle, verb, what }) {
    if (kind === "beat") {
      pulse("swing", 600, needle ?? state.needle);
      if (!own) pulse("strike", 90); // PB-1 rings only the far bell.
    } else if (kind === "lift") pulse("swing", 600, "rest");
    else if (kind === "jerk") pulse("jerk", 700);
    else if (kind === "say" && own) pulse("phone", 1500);
    else if (kind === "refused" && verb === "handle") pulse("strain", 450, ANGLES[what] < ANGLES[state.handle] ? "left" : "right");
  }

  return { show, notice };
}
