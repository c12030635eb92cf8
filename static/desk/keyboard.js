// The keyboard. Shortcuts are read from the card that lists them, so the two cannot disagree.
import { all, asPageElement, control, data, find } from "./dom.js";
import { load, save } from "./storage.js";

const CONTROLS = "button, a, input, select, summary, [role=button]";

/** @param {Element} element */
const isTyping = (element) => element.matches("input:not([type=checkbox], [type=radio]), textarea, select");

/** @param {HTMLElement} root @param {DeskEnd[]} ends @param {() => DeskEnd} activeEnd */
export function bindKeyboard(root, ends, activeEnd) {
  const enabled = control(root, "shortcuts", HTMLInputElement);
  enabled.checked = load("shortcuts", true);
  enabled.addEventListener("change", () => save("shortcuts", enabled.checked));
  const shortcuts = all(root, "[data-presses]");
  /** @param {FocusOptions} [options] */
  const toPlunger = (options) => activeEnd().plunger.element.focus(options);

  /** @param {string} key @param {Element} target */
  function rings(key, target) {
    const onPlunger = target === activeEnd().plunger.element;
    if (onPlunger && key === "Enter") return true;
    if (key === " " && activeEnd().buttons.current()) return true;
    // The focus rests on an entry just written; Enter chooses that, and Space stays the bell.
    if (key === " ") return onPlunger || target.matches("[data-entry]") || !target.closest(CONTROLS);
    return enabled.checked && key.toLowerCase() === "b";
  }

  /** @param {string} name */
  function controlFor(name) {
    if (name === "forward") return find(root, "[data-behind] .forward");
    const selector = `:is([data-control="${name}"], [data-control^="${name} "])`;
    // A key never reaches the instrument behind, which may be of another kind.
    return find(activeEnd().root, selector) ?? find(root, `${selector}:not(.end *)`);
  }

  /** @param {string} key @param {Element} target */
  function shortcut(key, target) {
    // Arrows belong to a list or a set of radio buttons while it has the focus.
    const isTaken = key.startsWith("Arrow") && target.matches("input, [tabindex='0']:not([role=button])");
    if (!enabled.checked || isTaken) return null;
    const listed = shortcuts.filter((each) => each.dataset.key === key.toLowerCase());
    return listed.map((each) => controlFor(data(each, "presses"))).find(Boolean);
  }

  document.addEventListener("keydown", (event) => {
    const { key } = event;
    const target = asPageElement(event.target) ?? document.body;
    if (event.ctrlKey || event.metaKey || event.altKey || !key || find(root, "dialog[open]")) return;
    if (key === "Escape") return toPlunger();
    if (isTyping(target) || event.defaultPrevented) return;
    const { plunger, buttons } = activeEnd();
    if (rings(key, target)) {
      event.preventDefault();
      if (!event.repeat) plunger.press(event.code, event.timeStamp);
      return;
    }
    const focused = [" ", "Enter"].includes(key) && Boolean(buttons.nameOf(target));
    const element = focused ? target : shortcut(key, target);
    if (!element) return;
    event.preventDefault();
    if (event.repeat) return;
    // A button's letter holds it. Reached by Tab, it latches as it does for a click.
    const button = buttons.nameOf(element);
    if (button) buttons.press(button, event.code, focused);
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
    const focused = asPageElement(document.activeElement);
    if (byHand && focused && !isTyping(focused) && !focused.closest("dialog, form")) focused.blur();
  }
  document.addEventListener("pointerdown", () => (byHand = true), true);
  document.addEventListener("keydown", () => (byHand = false), true);
  document.addEventListener("click", giveUpFocus);
  root.addEventListener("close", giveUpFocus, true);
  root.addEventListener("spoken", () => {
    if (byHand) asPageElement(document.activeElement)?.blur();
    else toPlunger({ preventScroll: true });
  });
}
