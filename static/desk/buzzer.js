// A tokenless instrument's buzzer, sounded and shown.
import { say, word } from "./page.js";
import { buzz } from "./sound.js";

// A replay may stand still at any moment, so there a buzzer is heard only as it starts.
const REPLAY_MS = 2000;

export function createBuzzer(sign, key, cabin) {
  let sounding = "", timer = null;

  return {
    show({ buzzer }, { over }) {
      const next = over && !cabin.rewinds ? "" : buzzer;
      if (next === sounding) return;
      sounding = sign.dataset.buzzer = next;
      say(sign, next && word(`buzzer-${next}`));
      buzz(key, next);
      if (next) cabin.called(key, { own: false }, sign.textContent);
      clearTimeout(timer);
      if (cabin.rewinds) timer = setTimeout(buzz, REPLAY_MS, key, "");
    },
  };
}
