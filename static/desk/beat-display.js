// The beats of the code being sent or heard, shown as they come.
import { make, one } from "./dom.js";
import { translate } from "./words.js";

/** @param {HTMLElement} root */
export function createBeatDisplay(root) {
  const line = one(root, ".beats");
  const [who, marks, count] = ["who", "beats", "count"].map((name) => one(line, `[data-${name}]`));
  /** @type {number[]} */
  let groups = [];
  let lifted = 0;
  let closed = true;
  let timer = 0;
  let sender = who.textContent;
  let prompt = "";

  /** @param {BeatNotice} notice @param {Rhythm} rhythm @param {string} far */
  function beat({ own, stamp }, rhythm, far) {
    const from = own ? "own" : "far";
    if (closed || line.dataset.from !== from || stamp - lifted > rhythm.silence) {
      groups = [0];
      marks.replaceChildren();
    } else if (stamp - lifted > rhythm.pause) {
      groups.push(0);
      marks.append(make("i", { mark: "pause" }));
    }
    closed = false;
    groups[groups.length - 1] += 1;
    const mark = make("i", { mark: "beat" });
    marks.append(mark);
    sender = who.textContent = own ? translate("you-send") : translate("far-sends", { station: far });
    count.textContent = groups.join("-");
    Object.assign(line.dataset, { from, state: "down" });
    clearTimeout(timer);
    timer = setTimeout(() => {
      mark.dataset.mark = "held";
      line.dataset.state = "held";
      count.textContent = translate("held", { code: groups.join("-") });
    }, rhythm.prolong * 1000);
  }

  function rest() {
    clearTimeout(timer);
    closed = true;
    line.dataset.state = "done";
  }

  return {
    rest,

    clear() {
      for (const part of [who, marks, count]) part.replaceChildren();
    },

    /** @param {Notice} notice @param {Rhythm} rhythm @param {string} far */
    notice(notice, rhythm, far) {
      const shown = line.dataset.from === (notice.own ? "own" : "far");
      if (notice.kind === "beat") beat(notice, rhythm, far);
      else if (notice.kind === "jerk") who.textContent = translate("jerk");
      else if (notice.kind === "lift" && shown) {
        clearTimeout(timer);
        lifted = notice.stamp;
        line.dataset.state = closed ? "done" : "open";
      } else if ((notice.kind === "bell" || notice.kind === "press") && shown) {
        closed = true;
        if (line.dataset.state === "open") rest();
      }
    },

    /** Says which second button is latched, until the beats begin. @param {string} button Its label, or empty. */
    buttonLatched(button) {
      const before = prompt;
      prompt = button && translate("button-latched", { button });
      if (prompt === before || "latched" in line.dataset) return;
      who.textContent = prompt || sender;
      if (!prompt || !closed) return;
      line.dataset.from = "";
      for (const part of [marks, count]) part.replaceChildren();
    },

    /** @param {boolean} on */
    plungerLatched(on) {
      if (on || "latched" in line.dataset) who.textContent = on ? translate("latched") : sender;
      line.toggleAttribute("data-latched", on);
    },
  };
}
