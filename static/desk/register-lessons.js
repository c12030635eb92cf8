// The register in the coach's bar: where the entry that is pointed at comes from, and a "?" for one that is known.
import { all, data, findControl, one, setText } from "./dom.js";

/**
 * In Practise all advice is a hint, so nothing is held back.
 * @param {HTMLElement} root @param {HTMLElement} bar @param {boolean} onRequest
 */
export function createRegisterLessons(root, bar, onRequest) {
  const button = findControl(bar, "hint");
  /** The values that a hint has been taken for. @type {Set<string>} */
  const hinted = new Set();
  /** @type {Advice | null} */
  let shown = null;
  /** @type {PageElement | undefined} */
  let pointed;

  /** @param {Advice} advice @param {RegisterLesson} lesson */
  const keyOf = ({ act }, { name }) => `${act?.end} ${act?.what} ${name} ${act?.args[name]}`;

  /** @param {Advice | null} advice @param {RegisterLesson | undefined} lesson */
  function stageOf(advice, lesson) {
    if (!advice || !lesson) return "";
    return onRequest || hinted.has(keyOf(advice, lesson)) ? "explain" : lesson.stage;
  }

  /**
   * Any spelling of a known value will do, once its cell has been left.
   * So will the trainee's own words, as soon as they part from the example.
   * @param {AdvisedAct} act @param {RegisterLesson} lesson
   */
  function isLeftToTrainee({ end, what, args }, { name, stage, own_words: ownWords }) {
    const cell = name === "by" ? '[data-control="initials"]' : `tr[data-row="${what}"] [data-control="write ${name}"]`;
    const input = root.querySelector(`.end[data-end="${end}"] ${cell}`);
    if (!(input instanceof HTMLInputElement)) return false;
    if (input !== document.activeElement) return ownWords || (stage === "ask" && !onRequest);
    return ownWords && !args[name].toLowerCase().startsWith(input.value.toLowerCase());
  }

  // A half-typed cell keeps the focus, so that the hint is about that cell.
  button?.addEventListener("mousedown", (event) => event.preventDefault());
  button?.addEventListener("click", () => {
    if (!shown) return;
    for (const lesson of shown.lessons ?? []) hinted.add(keyOf(shown, lesson));
    // The button is about to go, and must not take the focus with it.
    if (document.activeElement === button) pointed?.focus();
  });

  return {
    /** The advice, less the values that need not be copied. The server judges what is written. @param {Advice} advice */
    toPointAt(advice) {
      if (!advice.act || !advice.lessons) return advice;
      const args = { ...advice.act.args };
      for (const lesson of advice.lessons) if (isLeftToTrainee(advice.act, lesson)) args[lesson.name] = "";
      return { ...advice, act: { ...advice.act, args } };
    },

    /** @param {Advice | null} advice @param {CoachTarget | null} target */
    show(advice, target) {
      shown = advice;
      pointed = target?.element;
      const lessons = advice?.lessons ?? [];
      const stages = lessons.map((lesson) => stageOf(advice, lesson));
      /** @param {string | undefined} name */
      const named = (name) => lessons.find((lesson) => lesson.name === name);
      for (const item of all(root, "[data-figure]")) {
        item.toggleAttribute("data-asked", stageOf(advice, named(item.dataset.figure)) === "ask");
      }
      const allExplained = stages.every((stage) => stage === "explain");
      button?.toggleAttribute("hidden", allExplained);
      bar.toggleAttribute("data-explaining", stages.includes("explain"));
      if (!lessons.length) return;
      // Striking through and adding a note end on a button, which has no figure of its own.
      const lesson = named(target?.name) ?? named("column") ?? named("note");
      const stage = stageOf(advice, lesson);
      const explained = stage === "explain" ? lesson : undefined;
      setText(one(bar, "[data-why]"), explained?.source ?? (stage === "ask" ? data(bar, "asking") : ""));
      setText(one(bar, "[data-rule]"), explained?.rule ?? "");
    },
  };
}
