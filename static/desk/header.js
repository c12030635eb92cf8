// The strip above the desk: who else is on duty, the sound, and the ways to finish.
import { actOf, all, control, data, one, setText } from "./dom.js";
import { isUnlocked, setMuted, unlock } from "./sound.js";
import { load, save } from "./storage.js";
import { translate } from "./words.js";

/** @param {HTMLElement} button */
const isDisabled = (button) => button.getAttribute("aria-disabled") === "true";

/** @param {HTMLElement} button */
function bindSound(button) {
  let muted = load("muted", false);
  let wasLocked = true;

  function draw() {
    setMuted(muted);
    button.dataset.sound = muted ? "off" : isUnlocked() ? "on" : "locked";
    setText(button, translate(`sound-${button.dataset.sound}`));
  }

  /** Browsers keep sound off until the first touch or key, and again after each reload. @param {Event} [event] */
  async function start(event) {
    if (event && event.type !== "pointerup") wasLocked = button.dataset.sound === "locked";
    if (isUnlocked() && button.dataset.sound !== "locked") return;
    await unlock();
    draw();
    setTimeout(draw, 300);
  }
  for (const type of ["pointerdown", "pointerup", "keydown"]) document.addEventListener(type, start, true);

  button.addEventListener("click", () => {
    muted = !muted && !wasLocked;
    wasLocked = false;
    save("muted", muted);
    draw();
  });
  draw();
  return start;
}

/** @param {HTMLElement} root @param {DeskContext} context */
export function createHeader(root, context) {
  const skip = control(root, "skip");
  const signOff = control(root, "sign-off");
  /** @type {string[]} */
  let signedOff = [];
  /** @type {string[]} */
  let robots = [];
  /** Null while the link is down. @type {RunStatus["present"] | null} */
  let present = {};
  let isOwed = false;

  const startSound = bindSound(control(root, "sound"));
  control(root, "card").addEventListener("click", () => context.confirm("card"));
  skip.addEventListener("click", () => {
    if (isDisabled(skip)) context.toast(translate(isOwed ? "still-owed" : "nothing-to-skip"));
    else context.act({ verb: "skip" });
  });
  for (const button of [signOff, control(root, "end")]) {
    const [verb] = actOf(button);
    button.addEventListener("click", async () => {
      if (!isDisabled(button) && (await context.confirm(data(button, "confirm")))) context.act({ verb });
    });
  }
  for (const link of all(root, '[data-control="copy link"]', HTMLAnchorElement)) {
    link.addEventListener("click", async (event) => {
      event.preventDefault();
      try {
        await navigator.clipboard.writeText(link.href);
        context.toast(translate("copied"));
      } catch {
        // There is no clipboard on a plain classroom network.
        context.toast(translate("copy-by-hand", { link: link.href }));
      }
    });
  }

  for (const form of all(root, ".call-robot", HTMLFormElement)) {
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      const answer = await fetch(form.action, { method: "POST", body: new FormData(form) }).catch(() => null);
      if (!answer?.ok) context.toast(answer?.status === 409 ? await answer.text() : translate("no-robot"));
    });
  }

  /** @param {HTMLElement} item */
  function stateOf(item) {
    const seat = data(item, "partner");
    if (signedOff.includes(seat)) return "off";
    if (robots.includes(seat)) return "robot";
    if (present?.[seat]) return "here";
    if (item.dataset.state === "empty") return "empty";
    return present ? "away" : "unknown";
  }

  function drawPartners() {
    for (const item of all(root, "[data-partner]")) {
      item.dataset.state = stateOf(item);
      setText(one(item, "[data-says]"), translate(`partner-${item.dataset.state}`));
    }
  }

  return {
    /** @param {SeatView} view */
    show(view, owed = false) {
      isOwed = owed;
      // Side by side, a press on the other desk is enough to let this one ring.
      if (navigator.userActivation?.hasBeenActive) startSound();
      signedOff = view.signed_off;
      skip.setAttribute("aria-disabled", String(!view.can_skip));
      if (signedOff.includes(view.seat)) {
        signOff.setAttribute("aria-disabled", "true");
        setText(signOff, translate("signed-off"));
      }
      drawPartners();
    },

    /** @param {typeof present} seats */
    showPresent(seats, robotSeats = robots) {
      robots = robotSeats;
      present = seats;
      drawPartners();
    },
  };
}
