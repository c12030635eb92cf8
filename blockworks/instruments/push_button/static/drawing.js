// Works a drawn push button instrument: keys become acts; views and notices become data attributes.
// The desk binds the bell button, the coloured buttons held with it, and the telephone.
import { actOf, data, fill, onPress, part, parts, pulser, setText } from "/static/desk/drawing.js";

/** @typedef {TokenlessEndView & { lit: boolean, always_lit: boolean }} End */

const RELEASE_MS = 10000; // One pointer cannot hold SHK and pull the key, so a press lasts this long.

/** @type {Mount<End>} */
export function mount(svg, send) {
  const state = svg.dataset;
  const advice = part(svg, ".advice text");
  const pulse = pulser(svg, describe);
  /** @type {End | null} */
  let latest = null;
  // The blue button that has been pressed.
  let released = "";
  let releaseTimer = 0;

  function describe() {
    /** @type {Record<string, string>} */
    const now = {
      key: data(svg, "key"),
      buzzer: data(svg, "buzzer").replace("-", "") || "quiet",
      stroke: "strike" in state ? "struck" : "quiet",
    };
    for (const title of parts(svg, "[data-says]")) setText(title, data(title, now[data(title, "says")]));
    for (const title of parts(svg, "[data-fault]")) {
      setText(title, data(title, latest?.damage.includes(data(title, "fault")) ? "damaged" : "whole"));
    }
    if (!("advice" in state)) setText(advice, "");
  }

  /** @param {string} verb @param {string} pressed */
  function showPressed(verb, pressed) {
    for (const button of parts(svg, `[data-control^=${verb}]`)) {
      button.setAttribute("aria-pressed", String(actOf(button)[1] === pressed));
    }
  }

  function showKeys() {
    showPressed("release", released);
    for (const lock of parts(svg, "[data-lock]")) {
      const place = latest?.locks[actOf(lock)[1]] ?? data(lock, "lock");
      const ready = place === "in" && released === lock.dataset.release;
      const [title, tally] = [part(lock, "title"), part(lock, ".tally text")];
      lock.dataset.lock = place;
      lock.classList.toggle("ready", ready);
      setText(tally, tally.dataset[ready ? "ready" : place] ?? "");
      setText(title, `${title.dataset.name}: ${tally.textContent}`);
    }
  }

  /** @param {string} button */
  function release(button) {
    clearTimeout(releaseTimer);
    released = button;
    if (button) releaseTimer = setTimeout(() => release(""), RELEASE_MS);
    delete state.advice;
    describe();
    showKeys();
  }

  /** @param {SVGElement} control @param {string} lock */
  function pull(control, lock) {
    if (control.dataset.lock !== "in") return send("lock-key", `${lock} in`);
    if (released === control.dataset.release) {
      release("");
      return send("lock-key", `${lock} out`);
    }
    pulse("strain", 450, lock);
    pulse("advice", 3000, control.dataset.release);
    setText(advice, data(control, "first"));
  }

  for (const control of parts(svg, "[data-control]")) {
    const [name, what] = data(control, "control").split(" ");
    if (name === "key") onPress(control, () => send("key", state.key === "in" ? "out" : "in"));
    else if (name === "release") onPress(control, () => release(what));
    else if (name === "lock-key") onPress(control, () => pull(control, what));
  }

  /** @param {End} end */
  function showLamps({ lit, handle, snr, lss, free, train_on_line }) {
    const panel = lit ? { [handle]: true, [`lss-${lss.aspect}`]: true, snr } : {};
    /** @type {Partial<Record<string, boolean>>} */
    const burning = { ...panel, "on-line": train_on_line, free };
    for (const lamp of parts(svg, "[data-lamp]")) {
      const on = Boolean(burning[data(lamp, "lamp")]);
      const title = part(lamp, "title");
      lamp.dataset.on = String(on);
      setText(title, data(title, on ? "lit" : "dark"));
    }
  }

  /** @param {number} count */
  function showCounter(count) {
    const drums = parts(svg, ".drum text");
    const digits = String(count).padStart(drums.length, "0").slice(-drums.length);
    for (const [place, drum] of drums.entries()) setText(drum, digits[place]);
    const title = part(svg, "[data-counts]");
    setText(title, fill(data(title, "counts"), { count }));
  }

  return {
    show(end) {
      const { key, handle, plunger, lit, buzzer, button } = end;
      latest = end;
      Object.assign(state, { key, handle, plunger, lit, buzzer, button });
      Object.assign(state, { modified: end.always_lit, damage: end.damage.join(" ") });
      showPressed("button", button);
      part(svg, "[data-control=plunger]").setAttribute("aria-pressed", String(plunger));
      showLamps(end);
      showCounter(end.counters.cancel);
      showKeys();
      describe();
    },

    notice(notice) {
      const { kind, own } = notice;
      // A bell button rings only the far bell.
      if (kind === "beat") pulse(own ? "tap" : "strike", 120);
      else if (kind === "indication" && notice.what === "counter") pulse("count", 400);
      else if (kind === "say" && own) pulse("phone", 1500);
      else if (kind === "refused" && notice.verb === "lock-key") pulse("strain", 450, notice.what.split(" ")[0]);
    },
  };
}
