// A tokenless instrument's buzzer, sounded and shown.
import { setText } from "./dom.js";
import { buzz } from "./sound.js";
import { translate } from "./words.js";

// A replay may stand still at any moment, so there a buzzer is heard only as it starts.
const REPLAY_MS = 2000;

/** @param {HTMLElement} sign @param {string} key @param {DeskContext} context @returns {EndPart} */
export function createBuzzer(sign, key, context) {
  let sounding = "";
  let timer = 0;

  return {
    show({ buzzer = "" }, { over }) {
      const next = over && !context.isReplay ? "" : buzzer;
      if (next === sounding) return;
      sounding = sign.dataset.buzzer = next;
      setText(sign, next && translate(`buzzer-${next}`));
      buzz(key, next);
      if (next) context.onCall(key, false, sign.textContent);
      clearTimeout(timer);
      if (context.isReplay) timer = setTimeout(() => buzz(key, ""), REPLAY_MS);
    },
  };
}
