// The platform: the train in the window, the token in hand, and what is done with them.
import { actOf, all, control, data, find, one, setText } from "./dom.js";
import { translate } from "./words.js";

/** Where a train is in the window, if it is in sight. @param {TrainView} train */
function placeOf({ outbound, back, phase }) {
  if (outbound !== back) return phase === "waiting" ? "standing" : phase === "leaving" ? phase : null;
  return phase === "arrived" ? "standing" : phase === "entering" ? phase : null;
}

/** @param {HTMLElement} root @param {string} key @param {Send} send @param {DeskContext} context @returns {EndPart} */
export function createPlatform(root, key, send, context) {
  for (const button of all(root, ".acts button")) {
    button.addEventListener("click", async () => {
      const { confirm } = button.dataset;
      if (!confirm || (await context.confirm(confirm))) send(...actOf(button));
    });
  }

  /** @param {EndView} end @param {boolean} holdsOther The other section's token is in hand. */
  function showHand({ token, kept }, holdsOther) {
    Object.assign(root.dataset, { token: !token ? "none" : token.read ? "read" : "unread", kept });
    setText(one(root, "[data-engraved=number]", SVGElement), token?.read ? `${token.number} ${token.class}` : "?");
    setText(one(root, "[data-engraved=codes]", SVGElement), token?.read ? token.codes : "");
    const held = token
      ? translate(token.read ? "token" : "token-unread", token)
      : translate(holdsOther ? "token-other" : kept ? "token-kept" : "no-token");
    setText(one(root, ".hand [data-says]"), token && holdsOther ? `${held}. ${translate("token-also")}` : held);
    const take = control(root, "token take");
    setText(take, data(take, kept ? "kept" : "usual"));
  }

  return {
    show(end, view) {
      const here = view.trains.filter((each) => each.end === key && placeOf(each));
      const train = here.find((each) => each.phase !== "arrived") ?? here.at(0);
      if (train) {
        root.dataset.heading = train.outbound === (end.side === "right") ? "right" : "left";
        root.dataset.stock = train.description;
        root.dataset.engines = train.asks.includes("to") ? "2" : "1";
      }
      root.dataset.train = (train && placeOf(train)) ?? "none";
      if (!find(root, ".hand")) return;
      root.dataset.carried = String(Boolean(train?.has_token));
      const holdsOther = Object.values(view.ends).some((each) => each !== end && each.token);
      showHand(end, holdsOther);
    },
  };
}
