// The shelf: keys that the instrument gives up, the pad of forms, and the drill's other duties.
import { control, say, word } from "./page.js";

export function createShelf(root, send, cabin) {
  for (const button of root.querySelectorAll("button")) {
    const [verb, ...what] = button.dataset.control.split(" ");
    button.addEventListener("click", () => {
      if (verb === "forms") return cabin.forms.open(send, what[0] === "folded");
      // A key that SHK or SCK releases is pulled on the instrument, which asks for that button first.
      const drawn = verb === "lock-key" && what[1] === "out" && control(root.closest(".end"), `lock-key ${what[0]}`);
      if (!drawn?.dataset?.release) return send(verb, what.join(" "));
      if (!drawn.classList.contains("ready")) cabin.tell(drawn.dataset.first);
      drawn.dispatchEvent(new MouseEvent("click"));
    });
  }

  return {
    show({ locks, fittings, paper }) {
      for (const fitting of root.querySelectorAll("[data-fitting]")) {
        const key = fittings[fitting.dataset.fitting];
        fitting.hidden = !key;
        if (!key) continue;
        say(fitting.querySelector("b"), (fitting.ariaLabel = word(`fitting-${key}`)));
        const place = (fitting.dataset.place = locks[fitting.dataset.fitting]);
        const focused = fitting.contains(document.activeElement);
        say(fitting.querySelector("[data-says]"), word(`key-${place}`));
        for (const move of fitting.querySelectorAll("button")) move.hidden = !move.dataset.origins.split(" ").includes(place);
        if (focused && document.activeElement.hidden) fitting.querySelector("button:not([hidden])")?.focus();
      }
      const written = root.querySelector("[data-paper]");
      if (written) say(written, paper ? word("paper", { title: cabin.forms.title(paper) }) : "");
    },
  };
}
