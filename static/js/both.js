// Keys go to one desk at a time. Show which, and let a desk's tab hand them over.
import { all, one } from "../desk/dom.js";

const panes = all(document, ".pane");

/** @param {HTMLElement} chosen */
function choose(chosen) {
  for (const pane of panes) {
    pane.classList.toggle("current", pane === chosen);
    one(pane, "button").setAttribute("aria-pressed", String(pane === chosen));
  }
}

/** @param {HTMLElement} pane */
function focus(pane) {
  choose(pane);
  one(pane, "iframe", HTMLIFrameElement).contentWindow?.focus();
}

for (const pane of panes) {
  const frame = one(pane, "iframe", HTMLIFrameElement);
  const listen = () => {
    frame.contentWindow?.addEventListener("focus", () => {
      // On a phone, a desk that is still loading must not take the screen back from the one chosen.
      if (getComputedStyle(frame).visibility === "visible") choose(pane);
    });
    frame.contentWindow?.addEventListener("pointerdown", () => focus(pane), true);
    if (pane.classList.contains("current")) focus(pane);
  };
  one(pane, "button").addEventListener("click", () => focus(pane));
  frame.addEventListener("load", listen);
  listen(); // it may have loaded already
}
focus(panes[0]);
