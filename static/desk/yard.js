// The lever frame and the platform.
import { flash, say, word } from "./page.js";

export function createLevers(root, send) {
  const levers = [...root.querySelectorAll(".lever")];
  for (const lever of levers) lever.addEventListener("click", () => send("signal", lever.dataset.control.replace("signal ", "")));

  return {
    show(end) {
      for (const lever of levers) {
        const { signal } = lever.dataset;
        const position = end[signal].lever;
        // The control is named for what a press would do.
        Object.assign(lever.dataset, { lever: position, control: `signal ${signal} ${position === "on" ? "off" : "on"}` });
        say(lever.querySelector("[data-says]"), word(position));
      }
    },

    notice({ kind, verb, what }) {
      const lever = kind === "refused" && verb === "signal" && levers.find((each) => what.startsWith(each.dataset.signal));
      if (lever) flash(lever, "locked");
    },
  };
}

const PLACES = { "true waiting": "standing", "true leaving": "leaving", "false entering": "entering", "false arrived": "standing" };

export function createPlatform(root, key, send, cabin) {
  for (const button of root.querySelectorAll(".acts button")) {
    button.addEventListener("click", async () => {
      const { control, confirm } = button.dataset;
      if (!confirm || (await cabin.confirm(confirm))) send(...control.split(" "));
    });
  }
  const placeOf = (train) => PLACES[`${train.outbound} ${train.phase}`];

  return {
    show({ token, kept, side }, view) {
      const train = view.trains.find((each) => each.end === key && placeOf(each));
      if (train) {
        root.dataset.heading = train.outbound === (side === "right") ? "right" : "left";
        root.dataset.stock = train.description;
      }
      root.dataset.train = train ? placeOf(train) : "none";
      root.dataset.carried = Boolean(train?.has_token);
      root.dataset.token = !token ? "none" : token.read ? "read" : "unread";
      say(root.querySelector("[data-engraved=number]"), token?.read ? `${token.number} ${token.class}` : "?");
      say(root.querySelector("[data-engraved=codes]"), token?.read ? token.codes : "");
      say(root.querySelector(".hand [data-says]"), token ? word(token.read ? "token" : "token-unread", token) : word(kept ? "token-kept" : "no-token"));
    },
  };
}
