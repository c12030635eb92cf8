// Draws the server's messages on the desk, and hands the trainee's acts to `act`.
import { createClock } from "./clock.js";
import { all, control, find, make, one } from "./dom.js";
import { createEnd } from "./end.js";
import { createEndSwitcher } from "./end-switcher.js";
import { createForms } from "./forms.js";
import { createHanding } from "./handing.js";
import { createHeader } from "./header.js";
import { createInstructor } from "./instructor.js";
import { createJournal } from "./journal.js";
import { bindKeyboard } from "./keyboard.js";
import { createPinnedNotices } from "./pinned-notices.js";
import { translate } from "./words.js";

const TOAST_MS = 6000;

/** @param {HTMLElement} root @param {DeskContext["act"]} act @returns {Promise<Desk>} */
export async function createDesk(root, act, hint = () => {}) {
  const toast = one(root, ".toast");
  const staff = one(root, ".staff");
  const journalList = one(root, ".journal [role=log]");
  const watching = "watching" in root.dataset;
  /** What would give a code away waits here until its last beat has sounded. @type {(() => void)[]} */
  const deferred = [];
  const isRinging = () => ends.some((end) => end.isRinging());
  let toastTimer = 0;

  /** @type {DeskContext["confirm"]} */
  function confirm(name) {
    const dialog = one(root, `[data-dialog="${name}"]`, HTMLDialogElement);
    dialog.returnValue = "";
    dialog.showModal();
    return new Promise((resolve) => {
      dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true });
    });
  }

  /** @type {DeskContext} */
  const context = {
    watching,
    isReplay: "replay" in root.dataset,
    clock: createClock(one(root, ".clock")),
    forms: find(root, "dialog.forms") && createForms(one(root, "dialog.forms", HTMLDialogElement)),
    askHanding: createHanding(one(root, ".handing"), confirm),
    confirm,
    isLinked: () => root.dataset.link === "up",
    onCall: (...call) => switcher.onCall(...call),
    act(wanted) {
      if (!watching || (wanted.verb === "skip" && "skips" in root.dataset)) return act(wanted);
      context.toast(translate("watching"));
      return Promise.resolve(false);
    },
    flushDeferred() {
      while (deferred.length && !isRinging()) deferred.shift()?.();
    },
    toast(text) {
      toast.hidden = false;
      toast.textContent = text;
      clearTimeout(toastTimer);
      toastTimer = setTimeout(() => (toast.hidden = true), TOAST_MS);
    },
  };

  const journal = createJournal(journalList);
  const pinned = createPinnedNotices(one(root, ".pinned-notices"));
  const instructor = createInstructor(root, journal);
  const header = createHeader(root, context);
  const ends = await Promise.all(all(root, ".end").map((each) => createEnd(each, context)));
  const switcher = createEndSwitcher(ends, watching);
  const coach = find(root, ".coach") && (await import("./coach.js")).createCoach(root, context.clock, hint);
  bindKeyboard(root, ends, switcher.front);
  control(staff, "heard").addEventListener("click", () => (staff.hidden = true));

  /** @param {Notice[]} notices @param {boolean} whole */
  function showNotices(notices, whole) {
    if (whole && context.isReplay) {
      journalList.replaceChildren();
      staff.hidden = true;
      pinned.clear();
    }
    pinned.add(notices);
    journal.add(notices, whole && !context.isReplay);
    const cues = whole ? [] : notices.filter((notice) => notice.kind === "cue");
    if (!cues.length) return;
    staff.hidden = false;
    one(staff, "div").replaceChildren(...cues.map(({ text }) => make("p", {}, text)));
  }

  /** @param {DeskViewMessage} message */
  function draw({ type, seq, view, rows, notices, owed }) {
    const whole = type === "state";
    if (whole && context.isReplay) toast.hidden = true;
    header.show(view, owed);
    for (const end of ends) {
      /** @param {{ end: string }} item */
      const here = (item) => item.end === end.key;
      end.draw(view, rows.filter(here), notices.filter(here), whole);
    }
    deferred.push(() => showNotices(notices, whole));
    if (view.over && !root.dataset.debrief && !context.isReplay) context.toast(translate("over"));
    const refusal = !whole && notices.findLast((notice) => notice.kind === "refused" && notice.text);
    if (refusal) context.toast(refusal.text);
    root.dataset.seq = String(seq);
  }

  let isListening = false;

  /** @param {DeskViewMessage | CoachMessage} message */
  function advise(message) {
    if (!coach) return;
    const notices = message.type === "update" ? message.notices : [];
    const taps = notices.filter(({ kind, own }) => !own && (kind === "beat" || kind === "lift"));
    // A held beat that is only let go leaves nothing to count.
    if (isRinging() && taps.some(({ kind }) => kind === "beat")) {
      isListening = true;
      coach.sayListen();
    }
    // A person's code comes beat by beat, and the old advice must not show in its gaps.
    isListening &&= taps.length > 0 && taps.length === notices.length;
    if (!isListening) deferred.push(() => coach.receive(message));
  }

  /** @type {ReturnType<typeof import("./feedback.js").createFeedback> | null} */
  let feedback = null;

  /** @param {SlipMessage | DeskViewMessage} message */
  function feedBack(message) {
    const isWanted = message.type === "slip" || message.stopped?.includes(message.view.seat);
    if (!find(root, ".feedback")) return;
    if (isWanted) feedback ??= import("./feedback.js").then((module) => module.createFeedback(root, context, ends));
    feedback?.then((show) => show(message));
  }

  /** @param {DeskStatusMessage} message */
  function showRun(message) {
    context.clock.set(message.clock);
    if (message.type !== "heartbeat") {
      draw(message);
      advise(message);
      feedBack(message);
    }
    context.flushDeferred();
    instructor.receive(message);
    if (message.present) header.showPresent(message.present, message.robots);
  }

  return {
    receive(message) {
      if (message.type === "coach") advise(message);
      else if (message.type === "slip") feedBack(message);
      else if (message.type === "error") {
        context.toast(message.reason);
        context.forms?.showError(message.reason);
      } else if (message.type !== "ack") showRun(message);
      context.flushDeferred();
    },

    setLink(status) {
      root.dataset.link = status;
      one(root, ".link-down").hidden = status !== "down";
      if (status !== "down") return;
      header.showPresent(null);
      for (const end of ends) end.letGo();
    },
  };
}
