// Works a drawn key token instrument: presses become acts; views and notices become data attributes.
import { fill, onPress, pulser, say } from "/static/desk/drawing.js";

export function mount(svg, send) {
  const state = svg.dataset;
  const all = (selector) => [...svg.querySelectorAll(selector)];
  const part = (name) => svg.querySelector(`[data-part="${name}"]`);
  const pulse = pulser(svg);

  // The desk binds the plunger and the telephone.
  for (const what of ["withdraw", "insert"]) onPress(part(what), () => send("token", what, {}));

  // A pointer may also go to the things themselves. A double click must not put back the key that it drew.
  const reaches = { magazine: () => "withdraw", token: () => "insert", keyway: () => (state.token === "none" ? "withdraw" : "insert") };
  for (const [name, what] of Object.entries(reaches)) {
    part(name).addEventListener("click", (event) => event.detail < 2 && send("token", what(), {}));
  }

  function showToken(token) {
    const title = part("token").querySelector("title");
    state.token = token ? "held" : "none";
    state.read = Boolean(token?.read);
    svg.querySelector(".number").textContent = token?.read ? token.number : "";
    say(title, token?.read ? fill(title.dataset.reads, token) : title.dataset.unread);
  }

  function show(view) {
    for (const name of ["handle", "needle", "plunger", "incoming", "balance"]) state[name] = view[name];
    all(".keys use").forEach((key, index) => key.classList.toggle("here", index < view.balance));
    for (const title of all("[data-counts]")) say(title, fill(title.dataset.counts, { count: view.balance }));
    for (const title of all("[data-says]")) say(title, title.dataset[state[title.dataset.says]]);
    showToken(view.token);
  }

  function notice({ kind, own, needle, verb, what }) {
    if (kind === "beat") {
      pulse("swing", 600, needle ?? state.needle);
      if (!own) pulse("strike", 90); // A plunger rings only the far bell.
    } else if (kind === "lift") pulse("swing", 600, "rest");
    else if (kind === "say" && own) pulse("phone", 1500);
    else if (kind === "token-out") pulse("turn", 600, "withdraw");
    else if (kind === "token" && own && what === "insert") pulse("turn", 600, "insert");
    else if (kind === "refused" && verb === "token" && what === "withdraw") pulse("strain", 450, "left");
  }

  return { show, notice };
}
