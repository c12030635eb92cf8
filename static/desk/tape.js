// The beats of the code being sent or heard, shown as they come.
import { make, word } from "./page.js";

export function createTape(root) {
  const line = root.querySelector(".beats");
  const [who, marks, count] = ["who", "beats", "count"].map((name) => line.querySelector(`[data-${name}]`));
  let groups = [], lifted = 0, closed = true, timer = null, sender = who.textContent, waiting = "";

  function beat(notice, rhythm, far) {
    const from = notice.own ? "own" : "far";
    if (closed || line.dataset.from !== from || notice.stamp - lifted > rhythm.silence) {
      groups = [0];
      marks.replaceChildren();
    } else if (notice.stamp - lifted > rhythm.pause) {
      groups.push(0);
      marks.append(make("i", { mark: "pause" }));
    }
    closed = false;
    groups[groups.length - 1] += 1;
    const mark = make("i", { mark: "beat" });
    marks.append(mark);
    sender = who.textContent = notice.own ? word("you-send") : word("far-sends", { station: far });
    count.textContent = groups.join("-");
    Object.assign(line.dataset, { from, state: "down" });
    clearTimeout(timer);
    timer = setTimeout(() => {
      mark.dataset.mark = "held";
      line.dataset.state = "held";
      count.textContent = word("held", { code: groups.join("-") });
    }, rhythm.prolong * 1000);
  }

  function rest() {
    clearTimeout(timer);
    closed = true;
    line.dataset.state = "done";
  }

  return {
    rest,

    wipe() {
      for (const part of [who, marks, count]) part.replaceChildren();
    },

    notice(notice, rhythm, far) {
      const shown = line.dataset.from === (notice.own ? "own" : "far");
      if (notice.kind === "beat") beat(notice, rhythm, far);
      else if (notice.kind === "jerk") who.textContent = word("jerk");
      else if (notice.kind === "lift" && shown) {
        clearTimeout(timer);
        lifted = notice.stamp;
        line.dataset.state = closed ? "done" : "open";
      } else if (["bell", "press"].includes(notice.kind) && shown) {
        closed = true;
        if (line.dataset.state === "open") rest();
      }
    },

    /** Says which second button is latched, until the beats begin. */
    armed(name) {
      const words = name && name !== "lamp" ? word("button-latched", { button: word(`button-${name}`) }) : "";
      if (words === waiting || "latched" in line.dataset) return void (waiting = words);
      waiting = words;
      who.textContent = words || sender;
      if (!words || !closed) return;
      line.dataset.from = "";
      for (const part of [marks, count]) part.replaceChildren();
    },

    latched(on) {
      if (on || "latched" in line.dataset) who.textContent = on ? word("latched") : sender;
      line.toggleAttribute("data-latched", on);
    },
  };
}
