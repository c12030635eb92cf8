// Breaks the coach's act into the presses that do it on this desk, and finds the next one.
import { control, word } from "./page.js";

const press = (element) => element && { element, how: "press" };
const same = (a, b) => a.trim().toLowerCase() === b.trim().toLowerCase();
const cellOf = (end, row, column) => end.querySelector(`tr[data-row="${row}"] td[data-column="${column}"]`);

function fill(element, name, value) {
  if (!element || element.hidden || (value ? same(element.value, value) : element.value)) return null;
  return { element, name, how: element.matches("select") ? "choose" : "type" };
}

const fillAll = (form, args) => Object.entries(args).map(([name, value]) => fill(control(form, `field ${name}`), name, value)).find(Boolean);

function speaking(end, { verb, what, args }) {
  const form = end.querySelector(`form[data-phrase="${what}"]`);
  if (!form.hidden) return fillAll(form, args) ?? press(control(form, `speak ${what}`));
  return inSet(end, { verb, what });
}

const inSet = (end, { verb, what }) => reach(end, control(end, `${verb} ${what}`));

/** A control, or the tab that brings its set of phrases into view. A lone set has no tab: it comes back when the fold shuts. */
function reach(end, button) {
  const set = button?.closest(".phrases");
  if (!set?.hidden) return press(button);
  const tab = control(end, `phrases ${set.dataset.set}`);
  return { ...press(tab ?? control(end, "phrases folded")), unfolds: !tab || set.dataset.set === "folded" };
}

function writing(end, { what: row, args: { ink = "blue", by, note, ...cells } }) {
  const pen = control(end, `ink ${ink}`);
  if (!pen.checked) return { element: pen.closest("label"), how: "press", name: "ink" };
  if (note === "line") return press(control(end, "write line"));
  if (note) return fill(control(end, "note"), "note", note) ?? press(control(end, "write note"));
  const blank = Object.entries(cells).map(([column, value]) => fill(cellOf(end, row, column)?.querySelector("input"), column, value));
  return blank.find(Boolean) ?? (by && fill(control(end, "initials"), "by", by)) ?? press(control(end, "write"));
}

function striking(end, { what, args }) {
  const entry = cellOf(end, what, args.column)?.querySelector("button");
  return press(entry?.ariaPressed === "true" ? control(end, "strike") : entry);
}

function inDialog(dialog, { control: name, act }, end) {
  if (dialog.dataset.dialog === "forms") {
    if (act?.verb !== "form" || control(dialog, name).hidden) return press(control(dialog, "close forms"));
    const sheet = dialog.querySelector(`form[data-form="${act.what}"]`);
    return sheet.hidden ? press(control(dialog, name)) : (fillAll(sheet, act.args) ?? press(control(sheet, `sign ${act.what}`)));
  }
  const leave = press(dialog.querySelector("button:not([value=yes])"));
  if (dialog.dataset.dialog !== "handing") return name.endsWith(dialog.dataset.dialog) ? press(dialog.querySelector("[value=yes]")) : leave;
  if (act?.verb !== "token") return leave;
  const own = dialog.querySelector(`[data-token-of="${end.dataset.end}"]`).previousElementSibling.value;
  for (const [field, value] of Object.entries({ of: own, ...act.args })) {
    const choice = dialog.querySelector(`fieldset:not([hidden]) [name="${field}"][value="${value}"]`);
    if (choice && !choice.checked) return { element: choice.closest("label"), how: "press", name: field };
  }
  return press(control(dialog, "confirm handing"));
}

/** A key that the push button instrument gives up only after its own button. */
function drawing(end, { what }) {
  const [lock, move] = what.split(" ");
  const key = control(end, `lock-key ${lock}`);
  const button = move === "out" && key && control(end, `release ${key.dataset.release}`);
  return press(button ? (button.ariaPressed === "true" ? key : button) : control(end, `lock-key ${what}`));
}

/** The button that goes down with the plunger, if the act has one. */
const secondOf = ({ verb, what, hold, args }) => (verb === "press" ? what : hold && args.with?.toLowerCase());

const endOf = (root, act) => act && root.querySelector(`.end[data-end="${act.end}"]`);

/** The element to work next, how, and the name of the figure that goes with it. */
export function nextTouch(root, advice) {
  const { act } = advice;
  const end = endOf(root, act);
  const dialog = root.querySelector("dialog[open]");
  if (dialog) return inDialog(dialog, advice, end);
  if (!act) return press(root.querySelector(`.lintel [data-control="${advice.control}"]:not([aria-disabled=true])`));
  if (act.verb === "release") return { element: end.querySelector('[data-control="button lamp"][data-latched]') ?? control(end, "plunger"), how: "release" };
  if ("behind" in end.dataset) return press(control(end, "forward"));
  if (act.verb === "press" && act.what === "lamp") return press(control(end, "button lamp"));
  if (["bell", "press"].includes(act.verb)) {
    const how = act.hold || act.verb === "press" ? "hold" : "ring";
    return { element: control(end, "plunger"), also: control(end, `button ${secondOf(act)}`), how, name: "beats" };
  }
  const way = { say: speaking, tell: speaking, use: inSet, write: writing, strike: striking, "lock-key": drawing }[act.verb];
  if (way) return way(end, act);
  if (act.verb === "form") return reach(end, control(end, "folded" in control(root, advice.control).dataset ? "forms folded" : "forms"));
  return reach(end, control(end, advice.control) ?? control(end, `${act.verb} ${act.what.split(" ")[0]}`) ?? control(end, act.verb));
}

/** What to type or choose, as [name, label, words], in the desk's own words for each. */
export function figures(root, act) {
  if (!act) return [];
  const end = endOf(root, act);
  const { verb, what, hold, args } = act;
  if (verb === "press" && what === "lamp") return [];
  if (["bell", "press"].includes(verb)) {
    const beats = verb === "press" ? word("held", { code: 1 }) : hold ? word("figure-held", { code: what }) : what;
    const second = control(end, `button ${secondOf(act)}`) ? [["with", word("figure-with"), word(`button-${secondOf(act)}`)]] : [];
    return [["beats", word("figure-beats"), beats], ...second];
  }
  const inBook = ["write", "strike"].includes(verb);
  const heading = (column) => [...end.querySelectorAll("template[data-kind]")].map(({ content }) => content.querySelector(`[data-column="${column}"]`)).find(Boolean)?.dataset.heading ?? column;

  function figure([name, value]) {
    if (inBook) {
      if (name === "ink") return [name, word("figure-ink"), control(end, `ink ${value}`).closest("label").textContent.trim()];
      if (name === "column") return [name, word("figure-column"), heading(value)];
      if (name === "note") return [name, heading(name), end.querySelector("[data-notes]").content.getElementById(value).textContent];
      return [name, name === "by" ? word("figure-by") : heading(name), value];
    }
    const choice = verb === "token" && root.querySelector(`.handing [name="${name}"][value="${value}"]`);
    if (choice) return [name, choice.closest("fieldset").firstElementChild.textContent, choice.closest("label").textContent.trim()];
    const field = root.querySelector(`form[data-${verb === "form" ? "form" : "phrase"}="${what}"] [name="${name}"]`);
    return [name, field?.ariaLabel ?? name, [...(field?.options ?? [])].find((option) => option.value === value)?.text ?? value];
  }
  return [...(inBook ? [["row", word("figure-row"), what]] : []), ...Object.entries(args).filter(([, value]) => value).map(figure)];
}
