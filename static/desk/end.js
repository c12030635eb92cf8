// One end of a block section: its instrument and everything that goes with it.
import { createButtons } from "./buttons.js";
import { createBuzzer } from "./buzzer.js";
import { createDiagram } from "./diagram.js";
import { control, word } from "./page.js";
import { createPlunger } from "./plunger.js";
import { createRegister } from "./register.js";
import { createRinger } from "./ringer.js";
import { createShelf } from "./shelf.js";
import { createSheet } from "./sheet.js";
import { play } from "./sound.js";
import { createTape } from "./tape.js";
import { createTelephone } from "./telephone.js";
import { createLevers, createPlatform } from "./yard.js";

const OWN_SOUNDS = { key: "key", switch: "switch", handle: "handle", signal: "lever", write: "pen", form: "pen", "lock-key": "key", strike: "pen", refused: "locked" };

function soundOf({ kind, own, what }) {
  if (kind === "token-out") return "token";
  if (kind === "indication") return what === "counter" ? "counter" : "relay";
  if (kind === "token") return what === "insert" ? "receiver" : null;
  if (kind === "movement") return ["leaving", "held", "entering"].includes(what) ? "whistle" : null;
  if (["say", "tell", "cue"].includes(kind)) return "phone";
  return own ? OWN_SOUNDS[kind] : null;
}

export async function createEnd(root, cabin) {
  const key = root.dataset.end;
  const part = (selector) => root.querySelector(selector);
  // The beats of a watched seat are not tapped here, so they ring as the far ones do.
  const isRung = ({ kind, own }) => (!own || cabin.watching) && ["beat", "lift", "bell", "press"].includes(kind);

  async function send(verb, what, args = {}, stamp = undefined) {
    const chosen = verb === "token" ? await cabin.handing(view, key, what) : {};
    return chosen !== null && cabin.act({ end: key, verb, what, args: { ...args, ...chosen }, stamp });
  }
  const { mount } = await import(root.dataset.module);
  const svg = part("svg.instrument");
  const instrument = mount(svg, send);
  const tape = createTape(part(".tape"));
  const telephone = createTelephone(part(".telephone"), send);
  const register = createRegister(part(".register"), send, cabin);
  const levers = createLevers(part(".levers"), send);
  const parts = [
    levers,
    telephone,
    createDiagram(part(".diagram"), key, cabin.clock),
    createPlatform(part(".platform"), key, send, cabin),
    ...(part(".sheet") ? [createSheet(part(".sheet ol"))] : []),
    ...[...root.querySelectorAll(".shelf, .paperwork")].map((shelf) => createShelf(shelf, send, cabin)),
    ...(part(".buzzing") ? [createBuzzer(part(".buzzing"), key, cabin)] : []),
  ];
  let view = null;
  let ringing = {};

  // Far beats play a little late and our own at once, so the server's picture of both is overruled.
  function showInstrument() {
    const own = cabin.watching ? {} : { plunger: plunger.isDown(), button: buttons.current() };
    if (view) instrument.show({ ...view.ends[key], ...(ringer.isBusy() && ringing), ...own });
  }

  const ringer = createRinger((notice) => {
    const end = view.ends[key];
    if (notice.kind === "beat") play(notice.own ? "plunger" : end.bell);
    if (notice.kind === "beat") cabin.called(key, notice, word("calls", { station: end.far.name }));
    if (["beat", "lift"].includes(notice.kind)) {
      const down = notice.kind === "beat";
      ringing = { ...ringing, [notice.own ? "plunger" : "incoming"]: down, needle: down ? notice.needle : "rest" };
    }
    showInstrument();
    instrument.notice(notice);
    tape.notice(notice, notice.own ? view.rhythm : end.far_rhythm, end.far.name);
    cabin.rung();
  });

  const latches = () => control(root, "latch").checked;
  function ready() {
    if (cabin.watching) return cabin.tell(word("watching"));
    if (!cabin.isLinked()) cabin.tell(word("no-link"));
    return cabin.isLinked() && view !== null;
  }

  const plunger = createPlunger(control(svg, "plunger"), {
    rhythm: () => view.rhythm,
    latches, ready,
    before: (prolonging) => buttons.before(prolonging),
    after: (ended) => buttons.after(ended),
    onLatch: tape.latched,
    send(what, stamp) {
      send("plunger", what, {}, stamp);
      if (what === "down") play("plunger");
      showInstrument();
    },
  });

  const buttons = createButtons(svg, {
    plunger, latches, ready,
    reported: () => view.ends[key].button ?? "",
    send(what) {
      if (what.endsWith("down")) play("button");
      return send("button", what);
    },
    onChange(latched) {
      tape.armed(latched);
      showInstrument();
    },
  });

  function hear(notice) {
    instrument.notice(notice);
    tape.notice(notice, view.rhythm);
    levers.notice(notice);
    if (notice.kind === "say") cabin.called(key, notice, word("speaks", { station: view.ends[key].far.name }));
    const sound = soundOf(notice);
    if (sound) play(sound);
  }

  const handset = control(svg, "telephone");
  handset.addEventListener("click", telephone.lift);
  handset.addEventListener("keydown", (event) => {
    if (event.repeat || ![" ", "Enter"].includes(event.key)) return;
    event.preventDefault();
    telephone.lift();
  });

  return {
    key, root, plunger, buttons,
    letGo() {
      plunger.abandon();
      buttons.drop();
    },
    isRinging: ringer.isBusy,
    toLatest: register.toLatest,
    draw(next, rows, notices, whole) {
      if (whole) {
        ringer.clear();
        tape.rest();
        if (cabin.rewinds) for (const each of [tape, telephone, register]) each.wipe();
      } else {
        const { incoming, needle, plunger: pressed } = view.ends[key];
        if (!ringer.isBusy()) ringing = { incoming, needle, plunger: pressed };
        const rung = notices.filter(isRung);
        const given = rung.findIndex((notice) => notice.kind === "beat");
        const isWhole = given >= 0 && rung.at(-1).kind === "bell";
        (isWhole ? rung.slice(0, given) : rung).forEach(ringer.add);
        if (isWhole) ringer.addWhole(rung.slice(given));
      }
      view = next;
      showInstrument();
      for (const each of parts) each.show(view.ends[key], view);
      if (!cabin.watching) buttons.show(whole);
      telephone.add(notices, whole && !cabin.rewinds);
      register.show(rows);
      if (!whole) notices.filter((notice) => !isRung(notice)).forEach(hear);
    },
  };
}
