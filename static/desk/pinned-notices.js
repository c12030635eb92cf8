// Staff's notices stay pinned above the duty when the journal has moved on.
import { all, make, one } from "./dom.js";

/** @param {HTMLElement} root */
export function createPinnedNotices(root) {
  const titles = all(one(root, "template", HTMLTemplateElement).content, "i").map((title) => title.textContent);

  return {
    clear() {
      for (const notice of all(root, "p")) notice.remove();
    },

    /** @param {Notice[]} notices */
    add(notices) {
      for (const { kind, text } of notices) {
        if (kind !== "cue" || !titles.some((title) => text.startsWith(title))) continue;
        if (!all(root, "p").some((notice) => notice.textContent === text)) root.append(make("p", {}, text));
      }
    },
  };
}
