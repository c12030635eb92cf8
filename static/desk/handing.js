// Asks which token, and how it is handed over, when there is a choice.
import { all, control, data, formValues, one } from "./dom.js";
import { translate } from "./words.js";

/**
 * Gives a function that resolves to the act's arguments, or to null if the trainee thinks better of it.
 * @param {HTMLElement} dialog @param {(name: string) => Promise<boolean>} confirm
 * @returns {(view: SeatView, key: string, what: string) => Promise<Args | null>}
 */
export function createHanding(dialog, confirm) {
  const form = one(dialog, "form", HTMLFormElement);

  return async (view, key, what) => {
    const held = Object.values(view.ends).filter((end) => end.token);
    if (!held.length || !["give", "insert"].includes(what)) return {};
    const train = view.trains.find(
      ({ end, outbound, phase }) => end === key && outbound && (phase === "waiting" || phase === "leaving"),
    );
    const asked = [...(held.length > 1 ? ["of"] : []), ...(what === "give" && train ? train.asks : [])];
    if (!asked.length) return {};
    form.reset();
    for (const group of all(form, "fieldset", HTMLFieldSetElement)) {
      group.hidden = group.disabled = !asked.includes(group.name);
    }
    for (const label of all(form, "[data-token-of]")) {
      const { token, far } = view.ends[data(label, "tokenOf")];
      label.textContent = token?.read
        ? translate("which-read", token)
        : translate("which-unread", { station: far.name });
    }
    control(form, "confirm handing").textContent = translate(`token-${what}`);
    return (await confirm("handing")) ? formValues(form) : null;
  };
}
