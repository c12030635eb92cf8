// The strip above the desk: who else is on duty, the sound, and the ways to finish.
import { control, recall, remember, say, word } from "./page.js";
import { isUnlocked, setMuted, unlock } from "./sound.js";

function bindSound(button) {
  let muted = recall("muted", false);
  let wasLocked = true;

  function draw() {
    setMuted(muted);
    button.dataset.sound = muted ? "off" : isUnlocked() ? "on" : "locked";
    say(button, word(`sound-${button.dataset.sound}`));
  }

  // Browsers keep sound off until the first touch or key, and again after each reload.
  async function wake(event) {
    if (event && event.type !== "pointerup") wasLocked = button.dataset.sound === "locked";
    if (isUnlocked() && button.dataset.sound !== "locked") return;
    await unlock();
    draw();
    setTimeout(draw, 300);
  }
  for (const type of ["pointerdown", "pointerup", "keydown"]) document.addEventListener(type, wake, true);

  button.addEventListener("click", () => {
    muted = !muted && !wasLocked;
    wasLocked = false;
    remember("muted", muted);
    draw();
  });
  draw();
  return wake;
}

export function createLintel(root, cabin) {
  const skip = control(root, "skip");
  const signOff = control(root, "sign-off");
  const isOff = (button) => button.getAttribute("aria-disabled") === "true";
  let signedOff = [], present = {}, robots = [];

  const wakeSound = bindSound(control(root, "sound"));
  control(root, "card").addEventListener("click", () => cabin.confirm("card"));
  skip.addEventListener("click", () => (isOff(skip) ? cabin.tell(word("nothing-to-skip")) : cabin.act({ verb: "skip" })));
  for (const button of [signOff, control(root, "end")]) {
    button.addEventListener("click", async () => {
      if (!isOff(button) && (await cabin.confirm(button.dataset.confirm))) cabin.act({ verb: button.dataset.control });
    });
  }
  control(root, "copy link")?.addEventListener("click", async (event) => {
    event.preventDefault();
    const link = event.currentTarget.href;
    try {
      await navigator.clipboard.writeText(link);
      cabin.tell(word("copied"));
    } catch {
      // There is no clipboard on a plain classroom network.
      cabin.tell(word("copy-by-hand", { link }));
    }
  });

  for (const form of root.querySelectorAll(".relief")) {
    form.addEventListener("submit", async (event) => {
      event.preventDefault();
      const answer = await fetch(form.action, { method: "POST", body: new FormData(form) }).catch(() => null);
      if (!answer?.ok) cabin.tell(answer?.status === 409 ? await answer.text() : word("no-robot"));
    });
  }

  function stateOf({ partner, state }) {
    if (signedOff.includes(partner)) return "off";
    if (robots.includes(partner)) return "robot";
    if (present?.[partner]) return "here";
    if (state === "empty") return state;
    return present ? "away" : "unknown";
  }

  function drawPartners() {
    for (const item of root.querySelectorAll("[data-partner]")) {
      item.dataset.state = stateOf(item.dataset);
      say(item.querySelector("[data-says]"), word(`partner-${item.dataset.state}`));
    }
  }

  return {
    show(view) {
      // Side by side, a press on the other desk is enough to let this one ring.
      if (navigator.userActivation?.hasBeenActive) wakeSound();
      signedOff = view.signed_off;
      skip.setAttribute("aria-disabled", !view.can_skip);
      if (signedOff.includes(view.seat)) {
        signOff.setAttribute("aria-disabled", true);
        say(signOff, word("signed-off"));
      }
      drawPartners();
    },

    present(seats, robotSeats = robots) {
      robots = robotSeats;
      present = seats;
      drawPartners();
    },
  };
}
