// Works a drawn key token instrument: presses become acts; views and notices become data attributes.
import { data, fill, nameStates, onPress, part, parts, pulser, setText } from "/static/desk/drawing.js";

/** @type {Mount} */
export function mount(svg, send) {
  const state = svg.dataset;
  /** @param {string} name */
  const named = (name) => part(svg, `[data-part="${name}"]`);
  const pulse = pulser(svg);

  // The desk binds the plunger and the telephone.
  for (const what of ["withdraw", "insert"]) onPress(named(what), () => send("token", what));

  // A pointer may also go to the things themselves. A double click must not put back the key that it drew.
  const acts = {
    magazine: () => "withdraw",
    token: () => "insert",
    keyway: () => (state.token === "none" ? "withdraw" : "insert"),
  };
  for (const [name, what] of Object.entries(acts)) {
    named(name).addEventListener("click", (event) => event.detail < 2 && send("token", what()));
  }

  /** @param {Token | null} token */
  function showToken(token) {
    const title = part(named("token"), "title");
    Object.assign(state, { token: token ? "held" : "none", read: Boolean(token?.read) });
    setText(part(svg, ".number"), token?.read ? token.number : "");
    setText(title, token?.read ? fill(data(title, "reads"), token) : data(title, "unread"));
  }

  return {
    show({ handle, needle, plunger, incoming, balance, token }) {
      Object.assign(state, { handle, needle, plunger, incoming, balance });
      for (const [index, key] of parts(svg, ".keys use").entries()) key.classList.toggle("here", index < balance);
      for (const title of parts(svg, "[data-counts]")) setText(title, fill(data(title, "counts"), { count: balance }));
      nameStates(svg);
      showToken(token);
    },

    notice(notice) {
      const { kind, own } = notice;
      if (kind === "beat") {
        pulse("swing", 600, notice.needle ?? state.needle);
        if (!own) pulse("strike", 90); // A plunger rings only the far bell.
      } else if (kind === "lift") pulse("swing", 600, "rest");
      else if (kind === "say" && own) pulse("phone", 1500);
      else if (kind === "token-out") pulse("turn", 600, "withdraw");
      else if (kind === "token" && own && notice.what === "insert") pulse("turn", 600, "insert");
      else if (kind === "refused" && notice.verb === "token" && notice.what === "withdraw")
        pulse("strain", 450, "left");
    },
  };
}
