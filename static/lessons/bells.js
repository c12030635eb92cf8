// The bell trainer's page. It only times the plunger: the server decodes, judges and deals.
import { createPlunger } from "../desk/plunger.js";
import { clear, ring, strike } from "./bench.js";
import { all, lesson, one, post } from "./lesson.js";

const tapper = one(".tapper");
let stage = "idle", next = null, beats = [], taps = [], busy = false, prolonged = false;

const put = (name, words) => (one(`[data-${name}]`).textContent = words);
const make = (tag, textContent) => Object.assign(document.createElement(tag), { textContent });

function enter(name, focus) {
  stage = name;
  for (const each of all("[data-stage]")) each.hidden = each.dataset.stage !== name;
  (focus ?? one(`[data-stage=${name}]`)).focus({ preventScroll: true });
}

async function request(fields) {
  if (busy) return null;
  busy = true;
  const answer = await post(fields);
  busy = false;
  next = answer?.next ?? next;
  return answer;
}

async function answer(fields) {
  const verdict = (await request({ turn: next.turn, ...fields }))?.verdict;
  if (!verdict) return;
  const mark = one(".mark");
  mark.textContent = mark.dataset[verdict.right ? "right" : "wrong"];
  mark.classList.toggle("wrong", !verdict.right);
  put("signal", `${verdict.signal.name}: ${verdict.signal.code}`);
  put("dots", verdict.signal.dots);
  put("said", verdict.said);
  beats = verdict.signal.beats;
  enter("verdict", one("[data-next]"));
}

function finish() {
  put("result", next.result);
  one("[data-missed]").hidden = !next.missed.length;
  one("[data-missed] ul").replaceChildren(...next.missed.map(({ name, code }) => make("li", `${name}: ${code}`)));
  one(".code-card").open = true;
  enter("result");
}

function ask() {
  plunger.abandon();
  taps = [];
  clear();
  if (next.result) return finish();
  put("tally", next.tally);
  one("[data-again]").hidden = !next.again;
  for (const each of all("[data-for]")) each.hidden = each.dataset.for !== next.mode;
  if (next.mode === "send") put("name", next.name);
  else {
    put("spelt", `${one("[data-spelt]").dataset.spelt} ${next.code}`);
    one(".options").replaceChildren(...next.choices.map(([choice, name]) =>
      Object.assign(make("button", name), { className: "button", onclick: () => answer({ choice }) })));
    ring((beats = next.beats));
  }
  enter("question");
}

const sending = () => stage === "question" && next.mode === "send";

function moved(movement, stamp) {
  if (movement === "down" && !taps.length) clear();
  if (movement !== "settle") taps.push(Math.max(stamp, taps.at(-1) ?? 0));
  if (movement === "down") strike((stamp - taps[0]) / 1000);
  tapper.classList.toggle("down", plunger.isDown());
  // A silence ends the code. So does a prolonged beat, once it is let go.
  if (movement === "settle" && plunger.isDown()) return void (prolonged = true);
  if (plunger.isDown() || !(movement === "settle" || prolonged || taps.length >= 2 * lesson.most)) return;
  const seconds = taps.map((each) => ((each - taps[0]) / 1000).toFixed(3));
  [taps, prolonged] = [[], false];
  if (seconds.length && sending()) answer({ taps: seconds.join(",") });
}

const plunger = createPlunger(tapper, { rhythm: () => lesson.rhythm, ready: () => !busy, latches: () => false, onLatch() {}, send: moved });

// Space is the plunger, except on another control.
for (const [type, move] of [["keydown", plunger.press], ["keyup", plunger.release]]) {
  addEventListener(type, (event) => {
    const control = event.target.closest("button, a, input, summary");
    if (event.key !== " " || (control && control !== tapper)) return;
    event.preventDefault();
    if (!event.repeat) move("space", event.timeStamp);
  });
}

for (const button of all("[data-mode]")) {
  button.addEventListener("click", async () => {
    plunger.abandon();
    if (!(await request({ mode: button.dataset.mode || next.mode }))) return;
    for (const each of all("[data-mode][aria-pressed]")) each.setAttribute("aria-pressed", each.dataset.mode === next.mode);
    one(".code-card").open = false;
    ask();
  });
}
one("[data-next]").addEventListener("click", ask);
for (const button of all("[data-replay]")) button.addEventListener("click", () => ring(beats));
for (const button of all("[data-play]")) {
  button.addEventListener("click", () => {
    // With the sound off, the bell must be in sight.
    if (!one(".mute input").checked) one(".wall").scrollIntoView({ block: "nearest" });
    ring(lesson.signals[button.dataset.play].beats);
  });
}
