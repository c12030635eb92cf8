// The coach's bar and its pointer. In Learn it follows every update; in Practise it answers the Hint button.
import { leaveForRetry } from "./critical-stop.js";
import { all, checked, control, data, findControl, make, one, setText } from "./dom.js";
import { figures, nextTarget } from "./pointing.js";
import { createRegisterLessons } from "./register-lessons.js";
import { translate } from "./words.js";

const LOOK_MS = 150;
const ASK_AGAIN_MS = 1500;
const LISTS = ".register-pages, .phrases";

/** Scrolled off the screen or out of its list, or under something that stays put. @param {Element} element */
function isOutOfSight(element) {
  if (element.closest("dialog")) return false;
  const { left, top, width, height } = element.getBoundingClientRect();
  const above = document.elementFromPoint(left + width / 2, top + height / 2);
  if (!above || above.closest(".banners, .beat-display, .staff")) return true;
  return element.closest(LISTS)?.contains(above) === false;
}

/** Only the book and the phrases are scrolled to it. The page stays where the trainee put it. @param {Element} element */
function reveal(element) {
  if (!element.closest(LISTS)) return;
  const [left, top] = [scrollX, scrollY];
  element.scrollIntoView({ block: "nearest", inline: "nearest", behavior: "instant" });
  if (scrollX !== left || scrollY !== top) scrollTo({ left, top, behavior: "instant" });
}

/** @param {HTMLElement} pointer @param {Element | null} element */
function aim(pointer, element) {
  pointer.hidden = !element || Boolean(element.closest("dialog"));
  if (!element) return;
  const box = element.getBoundingClientRect();
  pointer.dataset.under = String(box.top < 40);
  pointer.style.translate = `${box.left + box.width / 2}px ${box.top < 40 ? box.bottom : box.top}px`;
}

/** @param {HTMLElement} root @param {StationClock} clock @param {() => void} hint */
export function createCoach(root, clock, hint) {
  const bar = one(root, ".coach");
  const pointer = one(root, ".coach-pointer");
  const secondPointer = checked(pointer.cloneNode());
  pointer.after(secondPointer);
  const showMe = control(bar, "show me");
  const wayBack = one(bar, "[data-way-back]");
  const onRequest = "onRequest" in bar.dataset;
  const lessons = createRegisterLessons(root, bar, onRequest);
  /** @type {Advice | null} */
  let advice = null;
  /** @type {PageElement | null} */
  let pointed = null;
  /** @type {PageElement | null} */
  let secondButton = null;
  /** @type {SeatView["ends"]} */
  let ends = {};
  let askedAt = -Infinity;
  let listed = "";
  let unfoldedFor = "";
  let isHalted = false;

  // Only as each act is first advised, and never over a phrase being filled in: the trainee may have other ideas.
  function unfold() {
    if (!advice) return;
    const act = `${advice.act?.end} ${advice.act?.verb} ${advice.act?.what}`;
    if (act === unfoldedFor) return;
    unfoldedFor = act;
    const target = nextTarget(root, advice);
    if (!target?.unfolds) return;
    const filling = target.element.closest(".telephone")?.querySelector("form:not([hidden], [aria-busy=true])");
    if (!filling) checked(target.element).click();
  }

  function point() {
    const target = advice && nextTarget(root, lessons.toPointAt(advice));
    lessons.show(advice, target);
    const element = target?.element ?? null;
    if (element !== pointed) {
      delete pointed?.dataset.point;
      if (element) reveal(element);
    }
    pointed = element;
    for (const item of all(root, "[data-figure]")) {
      const current = item.dataset.figure === target?.name;
      if (current && item.ariaCurrent !== "true") item.parentElement?.scrollTo(item.offsetLeft - 60, item.offsetTop);
      item.ariaCurrent = String(current);
    }
    if (target?.also !== secondButton) delete secondButton?.dataset.pointWith;
    secondButton = target?.also ?? null;
    if (target) target.element.dataset.point = target.how;
    if (secondButton) secondButton.dataset.pointWith = "";
    // An arrow would then point at the wrong thing, or at nothing.
    const isAway = element !== null && isOutOfSight(element);
    showMe.toggleAttribute("data-beckons", isAway);
    showMe.ariaDisabled = String(!element);
    aim(pointer, isAway ? null : element);
    aim(secondPointer, isAway ? null : secondButton);
  }

  function listFigures() {
    const items = advice?.act ? figures(root, advice.act) : [];
    if (JSON.stringify(items) === listed) return;
    listed = JSON.stringify(items);
    /** @param {CoachFigure} item */
    const drawn = ([figure, label, value]) =>
      make("div", { figure }, make("dt", {}, label), make("dd", value ? {} : { open: data(bar, "open") }, value));
    for (const list of all(root, "[data-figures]")) list.replaceChildren(...items.map(drawn));
  }

  /** @param {Advice | null} next */
  function draw(next, text = next?.text ?? "") {
    advice = next;
    bar.hidden = onRequest ? !next : isHalted;
    const station = next?.act && Object.keys(ends).length > 1 && ends[next.act.end].far.name;
    setText(one(bar, "[data-text]"), station ? `${translate("other-instrument", { station })} ${text}` : text);
    setText(one(bar, "[data-rule]"), next?.rule ?? "");
    setText(one(bar, "[data-refusal]"), next?.refusal ?? "");
    setText(one(bar, "[data-why]"), next?.why ?? "");
    wayBack.hidden = next?.control !== "go back";
    showMe.hidden = !wayBack.hidden;
    listFigures();
    unfold();
    point();
  }

  setInterval(() => {
    point();
    const stale = !onRequest && advice?.until && clock.now() > advice.until;
    if (!stale || performance.now() - askedAt < ASK_AGAIN_MS) return;
    askedAt = performance.now();
    hint();
  }, LOOK_MS);
  for (const type of ["click", "input", "change", "close", "scroll"]) {
    document.addEventListener(type, () => setTimeout(point), true);
  }
  // Changing the pen changes what is listed.
  root.addEventListener("change", listFigures);
  findControl(root, "hint")?.addEventListener("click", () => hint());
  wayBack.addEventListener("submit", leaveForRetry);
  showMe.addEventListener("click", () => {
    pointed?.scrollIntoView({ block: "center" });
    pointed?.focus({ preventScroll: true });
  });

  return {
    sayListen: () => draw(null, data(bar, "listen")),

    /** @param {DeskViewMessage | CoachMessage} message */
    receive(message) {
      if (message.type === "coach") return draw(isHalted ? null : message.coach);
      ends = message.view.ends;
      // Nothing can be worked, so there is no next step. A banner or the header says why.
      const isOffDuty = message.view.over || message.view.signed_off.includes(message.view.seat);
      isHalted = !onRequest && Boolean(isOffDuty || message.paused || message.stopped?.length);
      if (isHalted) draw(null);
      else if (message.coach) draw(message.coach);
      // A hint stands until something has happened.
      else if (message.notices.some(({ kind }) => kind !== "beat" && kind !== "lift")) draw(null);
    },
  };
}
