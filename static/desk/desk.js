// Draws the server's messages on the cabin, and hands the trainee's acts to `act`.
import { createClock } from "./clock.js";
import { createEnd } from "./end.js";
import { createForms } from "./forms.js";
import { createHanding } from "./handing.js";
import { createInstructor } from "./instructor.js";
import { createJournal } from "./journal.js";
import { bindKeys } from "./keys.js";
import { createLintel } from "./lintel.js";
import { control, make, word } from "./page.js";
import { createPinboard } from "./pinboard.js";
import { createTwin } from "./twin.js";

const SLIP_MS = 6000;

export async function createDesk(root, act, hint = () => {}) {
  const slip = root.querySelector(".slip");
  const staff = root.querySelector(".staff");
  const watching = "watching" in root.dataset;
  // What would give a code away waits here until its last beat has sounded.
  const untold = [];
  let slipTimer = null;

  const cabin = {
    watching,
    // In a replay a whole state may be an earlier one, so it replaces what is written.
    rewinds: "replay" in root.dataset,
    act(deed) {
      if (!watching || (deed.verb === "skip" && "skips" in root.dataset)) return act(deed);
      cabin.tell(word("watching"));
      return Promise.resolve(false);
    },
    called: (...call) => twin.called(...call),
    rung() {
      while (untold.length && !ends.some((end) => end.isRinging())) untold.shift()();
    },
    clock: createClock(root.querySelector(".clock")),
    isLinked: () => root.dataset.link === "up",

    /** Say why something did not happen, where it cannot be missed. */
    tell(text) {
      slip.hidden = false;
      slip.textContent = text;
      clearTimeout(slipTimer);
      slipTimer = setTimeout(() => (slip.hidden = true), SLIP_MS);
    },

    confirm(name) {
      const dialog = root.querySelector(`[data-dialog="${name}"]`);
      dialog.returnValue = "";
      dialog.showModal();
      return new Promise((resolve) => {
        dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true });
      });
    },
  };

  cabin.handing = createHanding(root.querySelector(".handing"), cabin);
  cabin.forms = createForms(root.querySelector("dialog.forms"));
  const journal = createJournal(root.querySelector(".journal [role=log]"));
  const pinboard = createPinboard(root.querySelector(".pinboard"));
  const instructor = createInstructor(root, journal);
  const lintel = createLintel(root, cabin);
  const ends = await Promise.all([...root.querySelectorAll(".end")].map((part) => createEnd(part, cabin)));
  const twin = createTwin(ends, cabin);
  const coach = root.querySelector(".coach") && (await import("./coach.js")).createCoach(root, cabin, hint);
  bindKeys(root, ends, twin.front);
  control(staff, "heard").addEventListener("click", () => (staff.hidden = true));

  function narrate(notices, whole) {
    if (whole && cabin.rewinds) {
      root.querySelector(".journal [role=log]").replaceChildren();
      staff.hidden = true;
      pinboard.wipe();
    }
    pinboard.add(notices);
    journal.add(notices, whole && !cabin.rewinds);
    const words = whole ? [] : notices.filter((notice) => notice.kind === "cue");
    if (!words.length) return;
    staff.hidden = false;
    staff.firstElementChild.replaceChildren(...words.map(({ text }) => make("p", {}, text)));
  }

  function draw({ type, view, rows, notices }) {
    const whole = type === "state";
    if (whole && cabin.rewinds) slip.hidden = true;
    lintel.show(view);
    for (const end of ends) {
      const here = (item) => item.end === end.key;
      end.draw(view, rows.filter(here), notices.filter(here), whole);
    }
    untold.push(() => narrate(notices, whole));
    if (view.over && !root.dataset.debrief && !cabin.rewinds) cabin.tell(word("over"));
    const refusal = !whole && notices.findLast((notice) => notice.kind === "refused" && notice.text);
    if (refusal) cabin.tell(refusal.text);
  }

  return {
    receive(message) {
      if (message.clock) cabin.clock.set(message.clock);
      if (message.view) {
        draw(message);
        root.dataset.seq = message.seq;
      }
      if (coach && (message.view || message.coach)) {
        coach.listening(ends.some((end) => end.isRinging()));
        untold.push(() => coach.receive(message));
      }
      cabin.rung();
      instructor(message);
      if (message.present) lintel.present(message.present, message.robots);
      if (message.type === "error") {
        cabin.tell(message.reason);
        cabin.forms?.refuse(message.reason);
      }
    },

    setLink(status) {
      root.dataset.link = status;
      root.querySelector(".link-down").hidden = status !== "down";
      if (status !== "down") return;
      lintel.present(null);
      for (const end of ends) end.letGo();
    },
  };
}
