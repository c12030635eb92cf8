// The keyboard. Shortcuts are read from the card that lists them, so the two cannot disagree.
import { control, isTyping, recall, remember } from "./page.js";

const CONTROLS = "button, a, input, select, summary, [role=button]";

export function bindKeys(root, ends, activeEnd) {
  const enabled = control(root, "shortcuts");
  enabled.checked = recall("shortcuts", true);
  enabled.addEventListener("change", () => remember("shortcuts", enabled.checked));
  const shortcuts = [...root.querySelectorAll("[data-presses]")].map(({ dataset }) => dataset);
  const toPlunger = (options) => activeEnd().plunger.element.focus(options);

  function rings({ key, target }) {
    if (target === activeEnd().plunger.element && key === "Enter") return true;
    if (key === " " && activeEnd().buttons.current()) return true;
    // The focus rests on an entry just written; Enter chooses that, and Space stays the bell.
    if (key === " ") return target === activeEnd().plunger.element || target.matches("[data-entry]") || !target.closest(CONTROLS);
    return enabled.checked && key.toLowerCase() === "b";
  }

  function find(name) {
    if (name === "forward") return root.querySelector("[data-behind] .forward");
    const selector = `:is([data-control="${name}"], [data-control^="${name} "])`;
    // A key never reaches the instrument behind, which may be of another kind.
    return activeEnd().root.querySelector(selector) ?? root.querySelector(`${selector}:not(.end *)`);
  }

  function shortcut({ key, target }) {
    // Arrows belong to a list or a set of radio buttons while it has the focus.
    if (!enabled.checked || (key.startsWith("Arrow") && target.matches("input, [tabindex='0']:not([role=button])"))) return null;
    return shortcuts.filter((each) => each.key === key.toLowerCase()).map((each) => find(each.presses)).find(Boolean);
  }

  document.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !event.key || root.querySelector("dialog[open]")) return;
    if (event.key === "Escape") return toPlunger();
    if (isTyping(event.target) || event.defaultPrevented) return;
    if (rings(event)) {
      event.preventDefault();
      if (!event.repeat) activeEnd().plunger.press(event.code, event.timeStamp);
      return;
    }
    const { buttons } = activeEnd();
    const focused = [" ", "Enter"].includes(event.key) && buttons.nameOf(event.target);
    const element = focused ? event.target : shortcut(event);
    if (!element) return;
    event.preventDefault();
    if (event.repeat) return;
    // A button's letter holds it. Reached by Tab, it latches as it does for a click.
    if (buttons.nameOf(element)) buttons.press(buttons.nameOf(element), event.code, Boolean(focused));
    else element.dispatchEvent(new MouseEvent("click", { bubbles: true }));
  });
  document.addEventListener("keyup", (event) => {
    for (const { plunger, buttons } of ends) {
      plunger.release(event.code, event.timeStamp);
      buttons.release(event.code);
    }
  });

  // A control worked by hand gives the focus up, or the next Space would work it again and ring no bell.
  let byHand = false;
  function giveUpFocus() {
    const focused = document.activeElement;
    if (byHand && focused && !isTyping(focused) && !focused.closest("dialog, form")) focused.blur();
  }
  document.addEventListener("pointerdown", () => (byHand = true), true);
  document.addEventListener("keydown", () => (byHand = false), true);
  document.addEventListener("click", giveUpFocus);
  root.addEventListener("close", giveUpFocus, true);
  root.addEventListener("spoken", () => (byHand ? document.activeElement.blur() : toPlunger({ preventScroll: true })));
}
