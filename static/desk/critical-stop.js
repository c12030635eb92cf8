// The stop after a critical act in Learn: what happened, what it could have led to, and the three ways on.
import { drawConsequence } from "./consequence.js";
import { all, control, one, setText } from "./dom.js";
import { translate } from "./words.js";

/** Going back ends this run, and no desk may then take the window to its debrief. */
export function leaveForRetry() {
  top?.document.documentElement.toggleAttribute("data-leaving", true);
}

/**
 * @param {HTMLElement} root @param {DeskContext} context @param {DeskEnd[]} ends
 * @param {(form: HTMLFormElement) => Promise<boolean>} post
 */
export function createCriticalStop(root, context, ends, post) {
  const dialog = one(root, "dialog.critical", HTMLDialogElement);
  const [retry, carryOn] = all(dialog, "form", HTMLFormElement);
  const error = one(dialog, "[data-error]");
  const reopen = control(root, "show stop");
  /** @type {Critical | null} */
  let critical = null;

  function open() {
    if (!critical || dialog.open) return;
    for (const name of /** @type {const} */ (["happened", "why", "due", "rule"])) {
      setText(one(dialog, `[data-${name}]`), critical[name]);
    }
    setText(one(dialog, "[data-could]"), critical.consequence.text);
    setText(error, "");
    control(dialog, "retry", HTMLButtonElement).value = String(critical.back_to.event);
    const end = ends.find(({ key }) => key === critical?.end) ?? ends[0];
    drawConsequence(one(dialog, "[data-scene]"), end.root, critical.consequence);
    // The heading takes the focus, so that a Space meant for the bell chooses nothing.
    dialog.showModal();
  }

  reopen.addEventListener("click", open);
  retry.addEventListener("submit", leaveForRetry);
  carryOn.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (!(await post(carryOn))) setText(error, translate("not-sent"));
  });
  control(dialog, "end here").addEventListener("click", async () => {
    if (await context.confirm("end")) context.act({ verb: "end" });
  });

  /** @param {DeskViewMessage} message */
  return ({ view, stopped, coach }) => {
    const before = critical;
    critical = (stopped?.includes(view.seat) && coach?.critical) || null;
    reopen.hidden = !critical;
    if (!critical) return dialog.close();
    if (before) return;
    for (const end of ends) end.letGo();
    open();
  };
}
