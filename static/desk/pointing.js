// Breaks the coach's act into the presses that do it on this desk, and finds the next one.
import { all, asPageElement, checked, control, data, find, findControl, one } from "./dom.js";
import { translate } from "./words.js";

/** @typedef {(end: HTMLElement, act: AdvisedAct) => CoachTarget | null} Finder */

/** @param {PageElement | null} element @param {string} [name] @returns {CoachTarget | null} */
const press = (element, name) => element && { element, how: "press", name };

/** @param {Element} input */
const labelOf = (input) => checked(input.closest("label"));

/** @param {string} a @param {string} b */
const same = (a, b) => a.trim().toLowerCase() === b.trim().toLowerCase();

/** @param {string} row @param {string} column */
const cell = (row, column) => `tr[data-row="${row}"] td[data-column="${column}"]`;

/**
 * A field, unless it already holds the value.
 * @param {Element | null} element @param {string} name @param {string} value @returns {CoachTarget | null}
 */
function fill(element, name, value) {
  if (!(element instanceof HTMLInputElement || element instanceof HTMLSelectElement)) return null;
  if (element.hidden || (value ? same(element.value, value) : element.value)) return null;
  return { element, name, how: element.matches("select") ? "choose" : "type" };
}

/** @param {HTMLElement} form @param {Args} args */
function fillAll(form, args) {
  const fields = Object.entries(args).map(([name, value]) => fill(findControl(form, `field ${name}`), name, value));
  return fields.find(Boolean);
}

/**
 * A control, or the tab that brings its set of phrases into view.
 * A lone set has no tab: it comes back when the fold shuts.
 * @param {HTMLElement} end @param {PageElement | null} button @returns {CoachTarget | null}
 */
function reach(end, button) {
  const set = asPageElement(button?.closest(".phrases[hidden]"));
  if (!set) return press(button);
  const tab = findControl(end, `phrases ${set.dataset.set}`);
  const element = tab ?? findControl(end, "phrases folded");
  return element && { element, how: "press", unfolds: !tab || set.dataset.set === "folded" };
}

/** @type {Finder} */
const inSet = (end, { verb, what }) => reach(end, findControl(end, `${verb} ${what}`));

/** @type {Finder} */
function speaking(end, act) {
  const form = one(end, `form[data-phrase="${act.what}"]`);
  return form.hidden ? inSet(end, act) : (fillAll(form, act.args) ?? press(control(form, `speak ${act.what}`)));
}

/** @type {Finder} */
function writing(end, { what: row, args: { ink = "blue", by, note, ...cells } }) {
  const pen = control(end, `ink ${ink}`, HTMLInputElement);
  if (!pen.checked) return press(labelOf(pen), "ink");
  if (note === "line") return press(control(end, "write line"));
  if (note) return fill(control(end, "note"), "note", note) ?? press(control(end, "write note"));
  const blanks = Object.entries(cells).map(([name, value]) => fill(find(end, `${cell(row, name)} input`), name, value));
  if (by) blanks.push(fill(control(end, "initials"), "by", by));
  return blanks.find(Boolean) ?? press(control(end, "write"));
}

/** @type {Finder} */
function striking(end, { what, args }) {
  const entry = find(end, `${cell(what, args.column)} button`);
  return press(entry?.ariaPressed === "true" ? control(end, "strike") : entry);
}

/** A key with data-release comes out only after the button that it names. @type {Finder} */
function movingKey(end, { what }) {
  const [lock, move] = what.split(" ");
  const key = findControl(end, `lock-key ${lock}`);
  const button = move === "out" && key && findControl(end, `release ${key.dataset.release}`);
  return press(button ? (button.ariaPressed === "true" ? key : button) : findControl(end, `lock-key ${what}`));
}

/** @type {Partial<Record<AdvisedAct["verb"], Finder>>} */
const FINDERS = { say: speaking, tell: speaking, use: inSet, write: writing, strike: striking, "lock-key": movingKey };

/** @param {PageElement} dialog @param {Advice} advice */
function inDialog(dialog, { control: name, act }) {
  const kind = data(dialog, "dialog");
  if (kind === "forms") {
    if (act?.verb !== "form" || control(dialog, name).hidden) return press(control(dialog, "close forms"));
    const sheet = one(dialog, `form[data-form="${act.what}"]`);
    if (sheet.hidden) return press(control(dialog, name));
    return fillAll(sheet, act.args) ?? press(control(sheet, `sign ${act.what}`));
  }
  const leave = press(find(dialog, "button:not([value=yes])"));
  if (kind !== "handing") return name.endsWith(kind) ? press(find(dialog, "[value=yes]")) : leave;
  if (act?.verb !== "token") return leave;
  const thisEnd = checked(one(dialog, `[data-token-of="${act.end}"]`).previousElementSibling, HTMLInputElement);
  for (const [field, value] of Object.entries({ of: thisEnd.value, ...act.args })) {
    const choice = find(dialog, `fieldset:not([hidden]) [name="${field}"][value="${value}"]:not(:checked)`);
    if (choice) return press(labelOf(choice), field);
  }
  return press(control(dialog, "confirm handing"));
}

/** The button that goes down with the plunger, if the act has one. @param {HTMLElement} end @param {AdvisedAct} act */
function secondButton(end, { verb, what, hold, args }) {
  const name = verb === "press" ? what : hold && args.with?.toLowerCase();
  return name ? findControl(end, `button ${name}`) : null;
}

/** @param {HTMLElement} root @param {AdvisedAct} act */
const endOf = (root, act) => one(root, `.end[data-end="${act.end}"]`);

/** @param {HTMLElement} root @param {Advice} advice @returns {CoachTarget | null} */
export function nextTarget(root, advice) {
  const { act } = advice;
  const dialog = find(root, "dialog[open]");
  if (dialog) return inDialog(dialog, advice);
  if (!act) return press(find(root, `.desk-header [data-control="${advice.control}"]:not([aria-disabled=true])`));
  const { verb, what } = act;
  const end = endOf(root, act);
  const plunger = control(end, "plunger", SVGElement);
  if (verb === "release") {
    return { element: find(end, '[data-control="button lamp"][data-latched]') ?? plunger, how: "release" };
  }
  if ("behind" in end.dataset) return press(control(end, "forward"));
  if (verb === "press" && what === "lamp") return press(findControl(end, "button lamp"));
  if (verb === "bell" || verb === "press") {
    const how = act.hold || verb === "press" ? "hold" : "ring";
    return { element: plunger, also: secondButton(end, act), how, name: "beats" };
  }
  const finder = FINDERS[verb];
  if (finder) return finder(end, act);
  if (verb === "form") {
    return reach(end, findControl(end, "folded" in control(root, advice.control).dataset ? "forms folded" : "forms"));
  }
  const names = [advice.control, `${verb} ${what.split(" ")[0]}`, verb];
  return reach(end, names.map((name) => findControl(end, name)).find(Boolean) ?? null);
}

/** @param {HTMLElement} end @param {AdvisedAct} act @returns {CoachFigure[]} */
function bellFigures(end, act) {
  const { verb, what, hold } = act;
  if (verb === "press" && what === "lamp") return [];
  const code = hold ? translate("figure-held", { code: what }) : what;
  /** @type {CoachFigure} */
  const beats = ["beats", translate("figure-beats"), verb === "press" ? translate("held", { code: 1 }) : code];
  const second = secondButton(end, act);
  return second ? [beats, ["with", translate("figure-with"), data(second, "label")]] : [beats];
}

/** @param {HTMLElement} end @param {string} name @param {string} value @returns {CoachFigure} */
function registerFigure(end, name, value) {
  const rows = all(end, "template[data-kind]", HTMLTemplateElement);
  /** @param {string} column */
  const heading = (column) =>
    rows.map(({ content }) => find(content, `[data-column="${column}"]`)).find(Boolean)?.dataset.heading ?? column;
  if (name === "ink") return [name, translate("figure-ink"), labelOf(control(end, `ink ${value}`)).textContent.trim()];
  if (name === "column") return [name, translate("figure-column"), heading(value)];
  if (name !== "note") return [name, name === "by" ? translate("figure-by") : heading(name), value];
  const notes = one(end, "[data-notes]", HTMLTemplateElement).content;
  return [name, heading(name), notes.getElementById(value)?.textContent ?? value];
}

/**
 * @param {HTMLElement} root @param {AdvisedAct} act @param {string} name @param {string} value
 * @returns {CoachFigure}
 */
function fieldFigure(root, { verb, what }, name, value) {
  const choice = verb === "token" && find(root, `.handing [name="${name}"][value="${value}"]`);
  if (choice) {
    const legend = one(checked(choice.closest("fieldset")), "legend");
    return [name, legend.textContent, labelOf(choice).textContent.trim()];
  }
  const field = find(root, `form[data-${verb === "form" ? "form" : "phrase"}="${what}"] [name="${name}"]`);
  const options = field instanceof HTMLSelectElement ? [...field.options] : [];
  return [name, field?.ariaLabel ?? name, options.find((option) => option.value === value)?.text ?? value];
}

/** What to type or choose. @param {HTMLElement} root @param {AdvisedAct} act @returns {CoachFigure[]} */
export function figures(root, act) {
  const end = endOf(root, act);
  if (act.verb === "bell" || act.verb === "press") return bellFigures(end, act);
  // A blank that has no one right answer is pointed at like the rest, so it is listed too.
  const hasBlanks = ["say", "tell", "form"].includes(act.verb);
  const args = Object.entries(act.args).filter(([, value]) => value || hasBlanks);
  if (act.verb !== "write" && act.verb !== "strike") return args.map((arg) => fieldFigure(root, act, ...arg));
  // The usual pen is named only when the other is in hand.
  if (act.verb === "write" && !act.args.ink && !control(end, "ink blue", HTMLInputElement).checked) {
    args.push(["ink", "blue"]);
  }
  return [["row", translate("figure-row"), act.what], ...args.map((arg) => registerFigure(end, ...arg))];
}
