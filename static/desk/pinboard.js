// Staff's notices stay pinned above the duty when the journal has moved on.
import { make } from "./page.js";

export function createPinboard(board) {
  const titles = [...board.querySelector("template").content.children].map((title) => title.textContent);
  const pinned = () => [...board.querySelectorAll("p")];

  return {
    wipe: () => pinned().forEach((notice) => notice.remove()),
    add(notices) {
      for (const { kind, text } of notices) {
        if (kind !== "cue" || !titles.some((title) => text.startsWith(title))) continue;
        if (!pinned().some((notice) => notice.textContent === text)) board.append(make("p", {}, text));
      }
    },
  };
}
