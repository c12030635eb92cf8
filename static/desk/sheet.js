// The private number sheet. A number that has been given is scored out, with its train beside it.
import { make, word } from "./page.js";

export function createSheet(list) {
  let drawn = "";

  function line({ number, used, note }) {
    if (!used) return make("li", { used }, make("b", {}, number));
    const state = make("span", {}, ` ${word("used")} `);
    state.className = "visually-hidden";
    return make("li", { used }, make("s", {}, number), state, make("small", {}, note ?? ""));
  }

  return {
    show({ sheet }) {
      if (JSON.stringify(sheet) === drawn) return;
      drawn = JSON.stringify(sheet);
      list.replaceChildren(...sheet.map(line));
      const next = list.querySelector("[data-used=false]");
      if (next) list.scrollTop = Math.max(0, next.offsetTop + next.offsetHeight - list.clientHeight);
    },
  };
}
