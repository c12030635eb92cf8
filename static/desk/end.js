// One end of a block section: its instrument and everything that goes with it.
import { createDiagram } from "./diagram.js";
import { control, word } from "./page.js";
import { createPlunger } from "./plunger.js";
import { createRegister } from "./register.js";
import { createRinger } from "./ringer.js";
import { createSheet } from "./sheet.js";
import { play } from "./sound.js";
import { createTape } from "./tape.js";
import { createTelephone } from "./telephone.js";
import { createLevers, createPlatform } from "./yard.js";

const OWN_SOUNDS = { key: "key", handle: "handle", signal: "lever", write: "pen", strike: "pen", refused: "locked" };

const isFarBell = ({ kind, own }) => !own && ["beat", "lift", "bell"].includes(kind);

function soundOf({ kind, own, what }) {
  if (kind === "token-out") return "token";
  if (kind === "token") return what === "insert" ? "receiver" : null;
  if (kind === "movement") return ["leaving", "held", "entering"].includes(what) ? "whistle" : null;
  if (kind === "say") return "phone";
  return own ? OWN_SOUNDS[kind] : null;
}

export async function createEnd(root, cabin) {
  const key = root.dataset.end;
  const part = (selector) => root.querySelector(selector);
  const send = (verb, what, args = {}, stamp = undefined) => cabin.act({ end: key, verb, what, args, stamp });
  const { mount } = await import(root.dataset.module);
  const svg = part("svg.instrument");
  const instrument = mount(svg, send);
  const tape = createTape(part(".tape"));
  const telephone = createTelephone(part(".telephone"), send);
  const register = createRegister(part(".register"), send, cabin);
  const levers = createLevers(part(".levers"), send);
  const parts = [
    levers,
    createDiagram(part(".diagram"), key, cabin.clock),
    createPlatform(part(".platform"), key, send, cabin),
    createSheet(part(".sheet ol")),
  ];
  let view = null;
  let ringing = {};

  // Far beats play a little late and our own at once, so the server's picture of both is overruled.
  function showInstrument() {
    if (view) instrument.show({ ...view.ends[key], ...(ringer.isBusy() && ringing), plunger: plunger.isDown() });
  }

  const ringer = createRinger((notice) => {
    const end = view.ends[key];
    if (notice.kind === "beat") play(end.bell);
    if (notice.kind !== "bell") {
      const incoming = notice.kind === "beat";
      ringing = { incoming, needle: incoming ? notice.needle : "rest" };
    }
    showInstrument();
    instrument.notice(notice);
    tape.notice(notice, view.rhythm, end.far.name);
  });

  const plunger = createPlunger(control(svg, "plunger"), {
    rhythm: () => view.rhythm,
    latches: () => control(root, "latch").checked,
    ready() {
      if (!cabin.isLinked()) cabin.tell(word("no-link"));
      return cabin.isLinked() && view !== null;
    },
    onLatch: tape.latched,
    send(what, stamp) {
      send("plunger", what, {}, stamp);
      if (what === "down") play("plunger");
      showInstrument();
    },
  });

  function hear(notice) {
    instrument.notice(notice);
    tape.notice(notice, view.rhythm);
    levers.notice(notice);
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
    key, root, plunger,
    letGo: plunger.abandon,
    draw(next, rows, notices, whole) {
      if (whole) {
        ringer.clear();
        tape.rest();
      } else {
        if (!ringer.isBusy()) ringing = { incoming: view.ends[key].incoming, needle: view.ends[key].needle };
        notices.filter(isFarBell).forEach(ringer.add);
      }
      view = next;
      showInstrument();
      for (const each of parts) each.show(view.ends[key], view);
      telephone.add(notices, whole);
      register.show(rows);
      if (!whole) notices.filter((notice) => !isFarBell(notice)).forEach(hear);
    },
  };
}
