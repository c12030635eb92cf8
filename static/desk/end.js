// One end of a block section: its instrument and everything that goes with it.
import { createBeatDisplay } from "./beat-display.js";
import { createButtons } from "./buttons.js";
import { createBuzzer } from "./buzzer.js";
import { createDiagram } from "./diagram.js";
import { all, control, data, one } from "./dom.js";
import { createLevers } from "./levers.js";
import { createPlatform } from "./platform.js";
import { createPlunger } from "./plunger.js";
import { createPrivateNumbers } from "./private-numbers.js";
import { createRegister } from "./register.js";
import { createRinger } from "./ringer.js";
import { play } from "./sound.js";
import { createTelephone } from "./telephone.js";
import { createToolbar } from "./toolbar.js";
import { translate } from "./words.js";

/** Heard only by the seat that acts. @type {Partial<Record<Notice["kind"], SoundName>>} */
const ACT_SOUNDS = {
  key: "key",
  switch: "switch",
  handle: "handle",
  signal: "lever",
  write: "pen",
  form: "pen",
  "lock-key": "key",
  strike: "pen",
  refused: "locked",
};

/** @param {Notice} notice @returns {SoundName | undefined} */
function soundOf(notice) {
  const { kind } = notice;
  if (kind === "token-out") return "token";
  if (kind === "indication") return notice.what === "counter" ? "counter" : "relay";
  if (kind === "token") return notice.what === "insert" ? "receiver" : undefined;
  if (kind === "movement") return ["leaving", "held", "entering"].includes(notice.what) ? "whistle" : undefined;
  if (kind === "say" || kind === "tell" || kind === "cue") return "phone";
  return notice.own ? ACT_SOUNDS[kind] : undefined;
}

/** @param {HTMLElement} root @param {DeskContext} context */
export async function createEnd(root, context) {
  const key = data(root, "end");
  /** Null until the first state arrives. @type {SeatView | null} */
  let latest = null;
  /** @type {Partial<Pick<EndView, "plunger" | "incoming" | "needle">>} */
  let ringing = {};

  function view() {
    if (!latest) throw new Error("The desk has not been sent its state.");
    return latest;
  }
  const end = () => view().ends[key];

  /**
   * The beats of a watched seat are not tapped here, so they ring as the far ones do.
   * @param {Notice} notice @returns {notice is RungNotice}
   */
  const isRung = (notice) =>
    (!notice.own || context.watching) && ["beat", "lift", "bell", "press"].includes(notice.kind);

  /** @type {Send} */
  async function send(verb, what, args, stamp) {
    // The keyboard reaches the token before there is a view.
    const chosen = verb === "token" && latest && !context.watching ? await context.askHanding(latest, key, what) : {};
    return chosen !== null && context.act({ end: key, verb, what, args: { ...args, ...chosen }, stamp });
  }

  /** @type {DrawingModule} */
  const { mount } = await import(data(root, "module"));
  const svg = one(root, "svg.instrument", SVGSVGElement);
  const instrument = mount(svg, send);
  const beats = createBeatDisplay(one(root, ".beat-display"));
  const telephone = createTelephone(one(root, ".telephone"), send);
  const register = createRegister(one(root, ".register"), key, send, context);
  const levers = createLevers(one(root, ".levers"), send);
  /** @type {EndPart[]} */
  const parts = [
    levers,
    telephone,
    createDiagram(one(root, ".diagram"), key, context.clock),
    createPlatform(one(root, ".platform"), key, send, context),
    ...all(root, ".sheet ol").map(createPrivateNumbers),
    ...all(root, ".toolbar, .paperwork").map((each) => createToolbar(each, svg, send, context)),
    ...all(root, ".buzzing").map((each) => createBuzzer(each, key, context)),
  ];

  // Far beats play a little late and our own at once, so the server's picture of both is overruled.
  function showInstrument() {
    const held = context.watching ? {} : { plunger: plunger.isDown(), button: buttons.current() };
    if (latest) instrument.show({ ...end(), ...(ringer.isBusy() && ringing), ...held });
  }

  const ringer = createRinger((notice) => {
    const { bell, far, far_rhythm } = end();
    if (notice.kind === "beat") {
      play(notice.own ? "plunger" : bell);
      context.onCall(key, notice.own, translate("calls", { station: far.name }));
    }
    if (notice.kind === "beat" || notice.kind === "lift") {
      const down = notice.kind === "beat";
      ringing = { ...ringing, [notice.own ? "plunger" : "incoming"]: down, needle: down ? notice.needle : "rest" };
    }
    showInstrument();
    instrument.notice(notice);
    beats.notice(notice, notice.own ? view().rhythm : far_rhythm, far.name);
    context.flushDeferred();
  });

  const latches = () => control(root, "latch", HTMLInputElement).checked;
  function ready() {
    if (context.watching) context.toast(translate("watching"));
    else if (!context.isLinked()) context.toast(translate("no-link"));
    else return latest !== null;
    return false;
  }

  const plunger = createPlunger(control(svg, "plunger", SVGElement), {
    rhythm: () => view().rhythm,
    latches,
    ready,
    before: (prolonging) => buttons.before(prolonging),
    after: (ended) => buttons.after(ended),
    onLatch: beats.plungerLatched,
    send(what, stamp) {
      send("plunger", what, {}, stamp);
      if (what === "down") play("plunger");
      showInstrument();
    },
  });

  const buttons = createButtons(svg, {
    plunger,
    latches,
    ready,
    reported: () => end().button ?? "",
    send(what) {
      if (what.endsWith("down")) play("button");
      return send("button", what);
    },
    onChange(latched) {
      beats.buttonLatched(latched === "lamp" ? "" : buttons.labelOf(latched));
      showInstrument();
    },
  });

  /** @param {Notice} notice */
  function showNotice(notice) {
    const station = end().far.name;
    instrument.notice(notice);
    beats.notice(notice, view().rhythm, station);
    levers.notice(notice);
    if (notice.kind === "say") context.onCall(key, notice.own, translate("speaks", { station }));
    const sound = soundOf(notice);
    if (sound) play(sound);
  }

  /** @param {RungNotice[]} notices */
  function ring(notices) {
    const { incoming, needle, plunger: pressed } = end();
    if (!ringer.isBusy()) ringing = { incoming, needle, plunger: pressed };
    const first = notices.findIndex((notice) => notice.kind === "beat");
    const isWhole = first >= 0 && notices.at(-1)?.kind === "bell";
    (isWhole ? notices.slice(0, first) : notices).forEach(ringer.add);
    if (isWhole) ringer.addWhole(notices.slice(first));
  }

  const handset = control(svg, "telephone", SVGElement);
  handset.addEventListener("click", telephone.lift);
  handset.addEventListener("keydown", (event) => {
    if (event.repeat || ![" ", "Enter"].includes(event.key)) return;
    event.preventDefault();
    telephone.lift();
  });

  return {
    key,
    root,
    plunger,
    buttons,
    letGo() {
      plunger.abandon();
      buttons.drop();
    },
    isRinging: ringer.isBusy,
    scrollRegister: register.scrollToLatest,

    /** @param {SeatView} next @param {RegisterRow[]} rows @param {Notice[]} notices @param {boolean} whole */
    draw(next, rows, notices, whole) {
      if (whole) {
        ringer.clear();
        beats.rest();
        if (context.isReplay) for (const each of [beats, telephone, register]) each.clear();
      } else ring(notices.filter(isRung));
      latest = next;
      showInstrument();
      for (const each of parts) each.show(end(), next);
      if (!context.watching) buttons.show(whole);
      telephone.add(notices, whole && !context.isReplay);
      register.show(rows);
      if (!whole) for (const notice of notices) if (!isRung(notice)) showNotice(notice);
    },
  };
}
