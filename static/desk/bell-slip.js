// The rhythm that was sent, drawn above the one that was due, with the reason and the offer of relaxed timing.
import { all, control, data, one, setText, shape } from "./dom.js";
import { translate } from "./words.js";

// The drawing's units. Both rhythms share one scale, so that they can be compared by eye.
const WIDTH = 260;
const BEAT = 11;
const WIDEST_SECOND = 90;
// After this long, it gives way to a train that moves, or to work other than ringing.
const READING_MS = 8000;
const OTHER_WORK = ["say", "tell", "write", "form", "signal", "token"];

/** The other end lets some slips pass, and then no second try comes to close it. @param {Notice} notice */
const hasMovedOn = ({ kind, own }) => kind === "movement" || (own && OTHER_WORK.includes(kind));

/** @param {SVGElement} svg @param {DrawnBeat[]} beats @param {number} scale */
function draw(svg, beats, scale) {
  svg.setAttribute("viewBox", `0 0 ${WIDTH} 24`);
  svg.replaceChildren(shape("path", { class: "wire", d: `M0 17H${WIDTH}` }));
  let edge = -Infinity;
  for (const { at, length, gap, wrong, wrong_gap } of beats) {
    const x = Math.max(1 + at * scale, edge + 2);
    if (gap !== null) {
      const label = shape("text", { x: (edge + x) / 2, y: 10 });
      label.textContent = translate("gap", { seconds: gap });
      const bracket = shape("path", { d: `M${edge + 2} 12v10m0-5H${x - 2}m0-5v10` });
      svg.append(shape("g", { class: "gap", "data-wrong": wrong_gap }, bracket, label));
    }
    const width = Math.max(BEAT, length * scale);
    svg.append(shape("rect", { x, y: 11.5, width, height: BEAT, rx: BEAT / 2, "data-wrong": wrong }));
    edge = x + width;
  }
  if (edge > WIDTH) svg.setAttribute("viewBox", `0 0 ${edge + 1} 24`);
}

/** The card of codes was written with the timing that the page began with. @param {HTMLElement} root */
async function renewCard(root) {
  const answer = await fetch(location.href).catch(() => null);
  const page = new DOMParser().parseFromString((await answer?.text()) ?? "", "text/html");
  const timing = page.querySelector("[data-timing]");
  if (timing) setText(one(root, "[data-timing]"), timing.textContent);
}

/**
 * @param {HTMLElement} root @param {DeskContext} context @param {DeskEnd[]} ends
 * @param {(form: HTMLFormElement) => Promise<boolean>} post
 */
export function createBellSlip(root, context, ends, post) {
  const panel = one(root, ".bell-slip");
  const reason = one(panel, "[data-reason]");
  const offer = one(panel, "form", HTMLFormElement);
  const announcer = one(root, "[data-announce]");
  const wholeDesk = matchMedia("(min-width: 1180px) and (min-height: 600px)");
  let plunger = ends[0].plunger.element;
  let shownAt = 0;

  // Where the desk fits the window, it lies over the diagram, which has no control. Elsewhere it has a row of its own.
  const place = () => one(root, wholeDesk.matches ? ".desk-grid" : ".banners").append(panel);
  wholeDesk.addEventListener("change", place);
  place();

  /** @param {HTMLElement} element */
  function hide(element) {
    if (element.contains(document.activeElement)) plunger.focus({ preventScroll: true });
    element.hidden = true;
  }

  /** A new node each time, so that the same slip twice is read out twice. @param {string} text */
  const announce = (text) => announcer.replaceChildren(text);

  control(panel, "close slip").addEventListener("click", () => hide(panel));
  offer.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (!(await post(offer))) return context.toast(translate("not-sent"));
    hide(offer);
    setText(reason, data(offer, "done"));
    announce(data(offer, "done"));
    renewCard(root);
  });

  /** @param {BellSlip | null} slip */
  function show(slip) {
    if (!slip) return hide(panel);
    plunger = ends.find((end) => end.key === slip.end)?.plunger.element ?? plunger;
    const rhythms = [slip.sent, slip.due];
    const seconds = Math.max(...rhythms.flatMap(({ beats }) => beats.map(({ at, length }) => at + length)));
    const scale = Math.min(WIDEST_SECOND, (WIDTH - BEAT) / seconds);
    for (const [row, { label, beats }] of rhythms.entries()) {
      setText(all(panel, ".rhythms b")[row], label);
      draw(all(panel, "svg", SVGElement)[row], beats, scale);
    }
    setText(reason, slip.text);
    offer.hidden = !slip.offer_relaxed;
    panel.hidden = false;
    shownAt = performance.now();
    const codes = all(panel, ".rhythms p").map((row) => `${row.textContent}.`);
    announce([slip.text, ...codes, slip.offer_relaxed ? translate("relax-offered") : ""].join(" ").trim());

    // The row stays at the top of a desk that scrolls, and must not come down over the plunger.
    const { top, bottom } = plunger.getBoundingClientRect();
    const covered = one(root, ".banners").getBoundingClientRect().bottom + 8 - top;
    if (!wholeDesk.matches && bottom > 0 && covered > 0) scrollBy(0, -covered);
  }

  /** @param {SlipMessage | DeskViewMessage} message */
  return (message) => {
    if (message.type === "slip") return show(message.slip);
    const isRead = performance.now() - shownAt > READING_MS;
    if (isRead && message.notices.some(hasMovedOn)) hide(panel);
  };
}
