// The private number sheet. A number that has been given is scored out, with its train beside it.
import { all, forScreenReaders, make } from "./dom.js";
import { translate } from "./words.js";

/** @param {PrivateNumber} number */
function line({ number, used, note }) {
  if (!used) return make("li", { used }, make("b", {}, number));
  const state = forScreenReaders(` ${translate("used")} `);
  return make("li", { used }, make("s", {}, number), state, make("small", {}, note));
}

/** @param {HTMLElement} list @returns {EndPart} */
export function createPrivateNumbers(list) {
  let drawn = "";

  return {
    show({ sheet }) {
      if (JSON.stringify(sheet) === drawn) return;
      drawn = JSON.stringify(sheet);
      list.replaceChildren(...sheet.map(line));
      const next = all(list, "[data-used=false]").at(0);
      if (next) list.scrollTop = Math.max(0, next.offsetTop + next.offsetHeight - list.clientHeight);
    },
  };
}
