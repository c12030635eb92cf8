// The shelf: keys that the instrument gives up, the pad of forms, and the drill's other duties.
import { say, word } from "./page.js";

export function createShelf(root, send, cabin) {
  for (const button of root.querySelectorAll("button")) {
    const [verb, ...what] = button.dataset.control.split(" ");
    button.addEventListener("click", () => (verb === "forms" ? cabin.forms.open(send) : send(verb, what.join(" "))));
  }

  return {
    show({ locks, paper }) {
      for (const fitting of root.querySelectorAll("[data-fitting]")) {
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
