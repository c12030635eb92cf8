// Draws the server's messages on the cabin, and hands the trainee's acts to `act`.
import { createClock } from "./clock.js";
import { createEnd } from "./end.js";
import { createJournal } from "./journal.js";
import { bindKeys } from "./keys.js";
import { createLintel } from "./lintel.js";

const SLIP_MS = 6000;

export async function createDesk(root, act) {
  const slip = root.querySelector(".slip");
  let slipTimer = null;

  const cabin = {
    act,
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

  const journal = createJournal(root.querySelector(".journal [role=log]"));
  const lintel = createLintel(root, cabin);
  const ends = await Promise.all([...root.querySelectorAll(".end")].map((part) => createEnd(part, cabin)));
  bindKeys(root, () => ends[0]);

  function draw({ type, view, rows, notices }) {
    const whole = type === "state";
    journal.add(notices, whole);
    lintel.show(view);
    for (const end of ends) {
      const here = (item) => item.end === end.key;
      end.draw(view, rows.filter(here), notices.filter(here), whole);
    }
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
      if (message.present) lintel.present(message.present);
      if (message.type === "error") cabin.tell(message.reason);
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
