// The lever frame and the platform.
import { flash, say, word } from "./page.js";

export function createLevers(root, send) {
  const levers = [...root.querySelectorAll(".lever")];
  for (const lever of levers) lever.addEventListener("click", () => send("signal", lever.dataset.control.replace("signal ", "")));

  return {
    show(end) {
      for (const lever of levers) {
        const { signal, held } = lever.dataset;
        const position = end[held].lever;
        // The control is named for what a press would do.
        Object.assign(lever.dataset, { lever: position, control: `signal ${signal} ${position === "on" ? "off" : "on"}` });
        // A train puts the arm back, and leaves the lever where it was.
        lever.dataset.aspect = end[held].aspect;
        lever.querySelector(".reversed").hidden = position === end[held].aspect;
        say(lever.querySelector("[data-says]"), word(end[held].aspect));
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
  const placeOf = ({ outbound, back, phase }) => PLACES[`${outbound !== back} ${phase}`];

  return {
    show({ token, kept, side }, view) {
      const here = view.trains.filter((each) => each.end === key && placeOf(each));
      const train = here.find((each) => each.phase !== "arrived") ?? here[0];
      const other = Object.entries(view.ends).some(([each, end]) => each !== key && end.token);
      if (train) {
        root.dataset.heading = train.outbound === (side === "right") ? "right" : "left";
        root.dataset.stock = train.description;
        root.dataset.engines = train.asks.includes("to") ? 2 : 1;
      }
      root.dataset.train = train ? placeOf(train) : "none";
      if (!root.querySelector(".hand")) return;
      root.dataset.carried = Boolean(train?.has_token);
      root.dataset.token = !token ? "none" : token.read ? "read" : "unread";
      say(root.querySelector("[data-engraved=number]"), token?.read ? `${token.number} ${token.class}` : "?");
      say(root.querySelector("[data-engraved=codes]"), token?.read ? token.codes : "");
      root.dataset.kept = kept;
      const held = token ? word(token.read ? "token" : "token-unread", token) : word(other ? "token-other" : kept ? "token-kept" : "no-token");
      say(root.querySelector(".hand [data-says]"), token && other ? `${held}. ${word("token-also")}` : held);
      const take = root.querySelector('[data-control="token take"]');
      say(take, kept ? take.dataset.kept : take.dataset.usual);
    },
  };
}
