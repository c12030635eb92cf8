// Works a drawn Daido instrument: presses become acts; views and notices become data attributes.
import {
  actOf,
  data,
  fill,
  nameState,
  nameStates,
  onPress,
  part,
  parts,
  pulser,
  setText,
  showDamage,
} from "/static/desk/drawing.js";
import { dragHandle, wayTo } from "/static/desk/handle.js";

/** @typedef {TokenlessEndView & { switches: Record<string, "on" | "off"> }} End */

const QUARTER_TURN = 90;
const DIGITS = 5;

/** @param {string} [place] */
const other = (place) => (place === "in" ? "out" : "in");

/** @param {SVGElement} element @param {string} name @param {string} value */
function pose(element, name, value) {
  element.dataset[name] = value;
  nameState(part(element, "title"), value);
}

/** @type {Mount<End>} */
export function mount(svg, send) {
  const state = svg.dataset;
  const pulse = pulser(svg);
  let mayBeFree = false;

  /** @param {string} position */
  function turn(position) {
    if (position !== state.handle) send("handle", position);
  }

  // The desk binds PB-1, PB-2 and the telephone.
  for (const control of parts(svg, "[data-control]")) {
    const [verb, what] = actOf(control);
    if (verb === "key") onPress(control, () => send(verb, other(state.key)));
    else if (verb === "handle") onPress(control, () => turn(what));
    else if (verb === "lock-key") onPress(control, () => send(verb, `${what} ${other(state.shunt)}`));
    else if (verb === "switch") {
      onPress(control, () => send(verb, `${what} ${control.dataset.position === "on" ? "off" : "on"}`));
    }
  }
  dragHandle(svg, turn, () => mayBeFree, QUARTER_TURN);

  /** @param {End} end */
  function showBuzzers({ buzzer, handle }) {
    const [first, second] = parts(svg, ".buzzer");
    // Buzzer 1 is unbroken at the sending station and comes in bursts at the receiving one: BWM 5.4(f).
    pose(first, "sound", buzzer !== "on-line" ? "silent" : handle === "tcf" ? "intermittent" : "continuous");
    pose(second, "sound", buzzer === "arrival" ? "sounding" : "silent");
  }

  /** @param {string} name @param {"on" | "off"} position @param {number} count */
  function showSwitch(name, position, count) {
    const control = part(svg, `[data-control="switch ${name}"]`);
    pose(control, "position", position);
    control.setAttribute("aria-pressed", String(position === "on"));
    const [title, digits] = parts(svg, `[data-counter="${name}"] :is(title, text)`);
    setText(title, fill(data(title, "reads"), { count }));
    setText(digits, String(count).padStart(DIGITS, "0").slice(-DIGITS));
  }

  return {
    show(end) {
      const { key, handle, needle, plunger, incoming, buzzer } = end;
      Object.assign(state, { key, handle, needle, plunger, incoming, buzzer });
      Object.assign(state, {
        pb1: plunger ? "down" : "up",
        pb2: end.button === "pb2" ? "down" : "up",
        line: end.train_on_line ? "occupied" : "white",
        release: end.free ? "free" : "locked",
        snr: end.snr ? "lit" : "dark",
        shunt: end.locks.shunt ?? "in",
      });
      mayBeFree = incoming && key === "in" && state.shunt === "in";
      for (const position of parts(svg, ".position")) {
        position.setAttribute("aria-pressed", String(position.classList.contains(handle)));
      }
      for (const [name, position] of Object.entries(end.switches)) showSwitch(name, position, end.counters[name]);
      nameStates(svg);
      showBuzzers(end);
      showDamage(svg, end.damage);
    },

    notice(notice) {
      const { kind, own } = notice;
      if (kind === "beat") {
        pulse("swing", 600, notice.needle ?? state.needle);
        if (!own) pulse("strike", 90); // PB-1 rings only the far bell.
      } else if (kind === "lift") pulse("swing", 600, "rest");
      else if (kind === "jerk") pulse("jerk", 700);
      else if (kind === "say" && own) pulse("phone", 1500);
      else if (kind === "refused" && notice.verb === "handle") pulse("strain", 450, wayTo(svg, notice.what));
    },
  };
}
