// The bell trainer's page. It only times the plunger: the server decodes, judges and deals.
import { all, asPageElement, data, make, one } from "../desk/dom.js";
import { createPlunger } from "../desk/plunger.js";
import { lessonJson, post } from "./lesson.js";
import { clear, ring, soundSwitch, strike } from "./trainer-bell.js";

/** @type {TrainerData} */
const lesson = JSON.parse(lessonJson);
const root = one(document, ".trainer");
const plungerButton = one(root, ".trainer-plunger");
const codeCard = one(root, ".code-card", HTMLDetailsElement);
let stage = "idle";
/** Null until a round is started. @type {TrainerReply["next"] | null} */
let next = null;
/** The code that can be heard again. @type {number[]} */
let beats = [];
/** The stamps of the plunger going down and up. @type {number[]} */
let taps = [];
let busy = false;
let prolonged = false;

/** @param {string} name @param {string} text */
const put = (name, text) => (one(root, `[data-${name}]`).textContent = text);

/** @param {"question" | "verdict" | "result"} name */
function enter(name, focus = one(root, `[data-stage=${name}]`)) {
  stage = name;
  for (const each of all(root, "[data-stage]")) each.hidden = each.dataset.stage !== name;
  focus.focus({ preventScroll: true });
}

/** @param {Record<string, string>} fields */
async function request(fields) {
  if (busy) return null;
  busy = true;
  /** @type {TrainerReply | null} */
  const reply = await post(fields);
  busy = false;
  next = reply?.next ?? next;
  return reply;
}

/** @param {{ choice: string } | { taps: string }} fields */
async function answer(fields) {
  const verdict = next && (await request({ turn: String(next.turn), ...fields }))?.verdict;
  if (!verdict) return;
  const mark = one(root, ".mark");
  mark.textContent = data(mark, verdict.right ? "right" : "wrong");
  mark.classList.toggle("wrong", !verdict.right);
  put("signal", `${verdict.signal.name}: ${verdict.signal.code}`);
  put("dots", verdict.signal.dots);
  put("said", verdict.said);
  beats = verdict.signal.beats;
  enter("verdict", one(root, "[data-next]"));
}

/** @param {TrainerResult} round */
function finish({ result, missed }) {
  put("result", result);
  one(root, "[data-missed]").hidden = !missed.length;
  one(root, "[data-missed] ul").replaceChildren(...missed.map(({ name, code }) => make("li", {}, `${name}: ${code}`)));
  codeCard.open = true;
  enter("result");
}

/** @param {[string, string]} option */
function choiceButton([choice, name]) {
  return Object.assign(make("button", {}, name), { className: "button", onclick: () => answer({ choice }) });
}

function ask() {
  plunger.abandon();
  taps = [];
  clear();
  if (!next) return;
  if ("result" in next) return finish(next);
  put("tally", next.tally);
  one(root, "[data-again]").hidden = !next.again;
  for (const each of all(root, "[data-for]")) each.hidden = each.dataset.for !== next.mode;
  if (next.mode === "send") put("name", next.name);
  else {
    put("spelt", `${data(one(root, "[data-spelt]"), "spelt")} ${next.code}`);
    one(root, ".options").replaceChildren(...next.choices.map(choiceButton));
    beats = next.beats;
    ring(beats);
  }
  enter("question");
}

/** @type {PlungerOptions["send"]} */
function moved(movement, stamp) {
  if (movement === "down" && !taps.length) clear();
  if (movement !== "settle") taps.push(Math.max(stamp, taps.at(-1) ?? 0));
  if (movement === "down") strike((stamp - taps[0]) / 1000);
  plungerButton.classList.toggle("down", plunger.isDown());
  // A silence ends the code. So does a prolonged beat, once it is let go.
  if (movement === "settle" && plunger.isDown()) prolonged = true;
  if (plunger.isDown() || !(movement === "settle" || prolonged || taps.length >= 2 * lesson.most)) return;
  const seconds = taps.map((each) => ((each - taps[0]) / 1000).toFixed(3));
  [taps, prolonged] = [[], false];
  if (seconds.length && stage === "question" && next?.mode === "send") answer({ taps: seconds.join(",") });
}

const plunger = createPlunger(plungerButton, {
  rhythm: () => lesson.rhythm,
  ready: () => !busy,
  latches: () => false,
  onLatch() {},
  send: moved,
});

/** Space is the plunger, except on another control. @param {KeyboardEvent} event */
function onKey(event) {
  const control = asPageElement(event.target)?.closest("button, a, input, summary");
  if (event.key !== " " || (control && control !== plungerButton)) return;
  event.preventDefault();
  if (!event.repeat) (event.type === "keydown" ? plunger.press : plunger.release)("space", event.timeStamp);
}
addEventListener("keydown", onKey);
addEventListener("keyup", onKey);

for (const button of all(root, "[data-mode]")) {
  button.addEventListener("click", async () => {
    plunger.abandon();
    // "Another round" has no mode of its own.
    const mode = button.dataset.mode || next?.mode;
    if (!mode || !(await request({ mode }))) return;
    for (const each of all(root, "[data-mode][aria-pressed]")) {
      each.setAttribute("aria-pressed", String(each.dataset.mode === mode));
    }
    codeCard.open = false;
    ask();
  });
}
one(root, "[data-next]").addEventListener("click", ask);
for (const button of all(root, "[data-replay]")) button.addEventListener("click", () => ring(beats));
for (const button of all(root, "[data-play]")) {
  button.addEventListener("click", () => {
    // With the sound off, the bell must be in sight.
    if (!soundSwitch.checked) one(root, ".backdrop").scrollIntoView({ block: "nearest" });
    ring(lesson.signals[Number(button.dataset.play)].beats);
  });
}
