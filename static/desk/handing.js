// Asks which token, and how it is handed over, when there is a choice.
import { control, word } from "./page.js";

/** Gives a function that resolves to the act's arguments, or to null if the trainee thinks better of it. */
export function createHanding(dialog, cabin) {
  const form = dialog.querySelector("form");

  return async (view, key, what) => {
    const held = Object.values(view.ends).filter((end) => end.token);
    if (cabin.watching || !held.length || !["give", "insert"].includes(what)) return {};
    const train = view.trains.find((each) => each.end === key && each.outbound && ["waiting", "leaving"].includes(each.phase));
    const asked = [...(held.length > 1 ? ["of"] : []), ...(what === "give" && train ? train.asks : [])];
    if (!asked.length) return {};
    form.reset();
    for (const group of form.querySelectorAll("fieldset")) group.hidden = group.disabled = !asked.includes(group.name);
    for (const label of form.querySelectorAll("[data-token-of]")) {
      const { token, far } = view.ends[label.dataset.tokenOf];
      label.textContent = token?.read ? word("which-read", token) : word("which-unread", { station: far.name });
    }
    control(form, "confirm handing").textContent = word(`token-${what}`);
    return (await cabin.confirm("handing")) ? Object.fromEntries(new FormData(form)) : null;
  };
}
