// The coach's bar and its pointer. In Learn it follows every update; in Practise it answers the Hint button.
import { control, make, say, word } from "./page.js";
import { figures, nextTouch } from "./pointing.js";

const LOOK_MS = 150;
const ASK_AGAIN_MS = 1500;

function aim(finger, element) {
  finger.hidden = !element || Boolean(element.closest("dialog"));
  if (!element) return;
  const box = element.getBoundingClientRect();
  finger.dataset.under = box.top < 40;
  finger.style.translate = `${box.left + box.width / 2}px ${box.top < 40 ? box.bottom : box.top}px`;
}

export function createCoach(root, cabin, hint) {
  const bar = root.querySelector(".coach");
  const finger = root.querySelector(".finger");
  const secondFinger = finger.cloneNode();
  finger.after(secondFinger);
  const onRequest = "onRequest" in bar.dataset;
  let advice = null, pointed = null, partner = null, askedAt = -Infinity, ends = {}, listed = "", unfoldedFor = "";

  // Only as each act is first advised, and never over a phrase being filled in: the trainee may have other ideas.
  function unfold() {
    const { end, verb, what } = advice?.act ?? {};
    const act = `${end} ${verb} ${what}`;
    if (!advice || act === unfoldedFor) return;
    unfoldedFor = act;
    const touch = nextTouch(root, advice);
    if (touch?.unfolds && !touch.element.closest(".telephone").querySelector("form:not([hidden], [aria-busy=true])")) touch.element.click();
  }

  function point() {
    const touch = advice && nextTouch(root, advice);
    const element = touch?.element || null;
    if (element !== pointed) {
      delete pointed?.dataset.point;
      // Only the book and the phrases are scrolled to it. The page stays where the trainee put it.
      if (element?.closest(".leaves, .phrases") && document.documentElement.scrollHeight <= innerHeight) element.scrollIntoView({ block: "nearest" });
    }
    pointed = element;
    for (const item of root.querySelectorAll("[data-figure]")) {
      const current = item.dataset.figure === touch?.name;
      if (current && item.ariaCurrent !== "true") item.parentElement.scrollTo(item.offsetLeft - 60, item.offsetTop);
      item.ariaCurrent = current;
    }
    if (touch?.also !== partner) delete partner?.dataset.pointWith;
    partner = touch?.also;
    if (element) element.dataset.point = touch.how;
    if (partner) partner.dataset.pointWith = "";
    aim(finger, element);
    aim(secondFinger, partner);
  }

  function draw(next, words = next) {
    advice = next;
    bar.hidden = onRequest && !next;
    const where = next?.act && Object.keys(ends).length > 1 ? `${word("other-instrument", { station: ends[next.act.end].far.name })} ` : "";
    for (const part of ["text", "rule", "refusal", "why"]) say(bar.querySelector(`[data-${part}]`), (part === "text" ? where : "") + (words?.[part] ?? ""));
    const items = figures(root, next?.act);
    if (JSON.stringify(items) !== listed) {
      listed = JSON.stringify(items);
      for (const list of root.querySelectorAll("[data-figures]")) {
        list.replaceChildren(...items.map(([figure, label, value]) => make("div", { figure }, make("dt", {}, label), make("dd", {}, value))));
      }
    }
    unfold();
    point();
  }

  setInterval(() => {
    point();
    const stale = !onRequest && advice?.until && cabin.clock.now() > advice.until;
    if (!stale || performance.now() - askedAt < ASK_AGAIN_MS) return;
    askedAt = performance.now();
    hint();
  }, LOOK_MS);
  for (const type of ["click", "input", "change", "close", "scroll"]) document.addEventListener(type, () => setTimeout(point), true);
  control(root, "hint")?.addEventListener("click", () => hint());
  control(bar, "show me").addEventListener("click", () => {
    pointed?.scrollIntoView({ block: "center" });
    pointed?.focus({ preventScroll: true });
  });

  return {
    listening(ringing) {
      if (ringing) draw(null, { text: bar.dataset.listen });
    },

    receive({ view, coach, notices = [] }) {
      ends = view?.ends ?? ends;
      if (coach) draw(coach);
      // A hint stands until something has happened.
      else if (notices.some(({ kind }) => !["beat", "lift"].includes(kind))) draw(null);
    },
  };
}
