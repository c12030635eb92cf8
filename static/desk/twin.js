// Which of a station's instruments is forward. The other stays in sight, and shows when it is called.
import { control, recall, remember, say } from "./page.js";

export function createTwin(ends, cabin) {
  const memory = `front ${location.pathname}`;
  let front = null;

  function bring(chosen) {
    front = chosen;
    remember(memory, chosen.key);
    for (const end of ends) {
      end.root.toggleAttribute("data-behind", end !== chosen);
      end.root.querySelector(".case").inert = end !== chosen;
    }
    delete chosen.root.dataset.called;
    chosen.root.querySelector("[data-calls]")?.replaceChildren();
    chosen.toLatest();
  }

  for (const end of ends) {
    control(end.root, "forward")?.addEventListener("click", (event) => {
      bring(end);
      if (!event.detail) end.plunger.element.focus({ preventScroll: true });
    });
  }
  bring(ends.find((end) => end.key === recall(memory, "")) ?? ends[0]);

  return {
    front: () => front,

    called(key, { own }, words) {
      const end = ends.find((each) => each.key === key);
      if (end === front) return;
      // A watcher follows the station master to whichever instrument he works.
      if (own) return cabin.watching && bring(end);
      end.root.dataset.called = "";
      say(end.root.querySelector("[data-calls]"), words);
    },
  };
}
