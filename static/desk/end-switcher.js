// Which of a station's instruments is forward. The other stays in sight, and shows when it is called.
import { find, findControl, one, setText } from "./dom.js";
import { load, save } from "./storage.js";

/** @param {DeskEnd[]} ends @param {boolean} watching */
export function createEndSwitcher(ends, watching) {
  const storageKey = `front ${location.pathname}`;
  let front = ends.find((end) => end.key === load(storageKey, "")) ?? ends[0];

  /** @param {DeskEnd} chosen */
  function bringForward(chosen) {
    front = chosen;
    save(storageKey, chosen.key);
    for (const end of ends) {
      end.root.toggleAttribute("data-behind", end !== chosen);
      one(end.root, ".case").inert = end !== chosen;
    }
    delete chosen.root.dataset.called;
    find(chosen.root, "[data-calls]")?.replaceChildren();
    chosen.scrollRegister();
  }

  for (const end of ends) {
    findControl(end.root, "forward")?.addEventListener("click", (event) => {
      bringForward(end);
      if (!event.detail) end.plunger.element.focus({ preventScroll: true });
    });
  }
  bringForward(front);

  return {
    front: () => front,

    /** @type {DeskContext["onCall"]} */
    onCall(key, own, text) {
      const end = ends.find((each) => each.key === key);
      if (!end || end === front) return;
      if (!own) {
        end.root.dataset.called = "";
        setText(one(end.root, "[data-calls]"), text);
      } else if (watching) {
        // A watcher follows the station master to whichever instrument he works.
        bringForward(end);
      }
    },
  };
}
