// Works a drawn Neale's instrument: presses become acts; views and notices become data attributes.
import { fill, onPress, pulser, say, showDamage } from "/static/desk/drawing.js";
import { ANGLES, dragHandle } from "/static/desk/handle.js";

export function mount(svg, send) {
  const state = svg.dataset;
  const all = (selector) => [...svg.querySelectorAll(selector)];
  const pulse = pulser(svg);
  const timers = {};
  let end = {};

  function describe() {
    for (const title of all("[data-says]")) say(title, title.dataset[state[title.dataset.says]]);
  }

  function receiver(position) {
    clearTimeout(timers.receiver);
    state.receiver = position;
    if (position === "turned") timers.receiver = setTimeout(receiver, 600, "shut");
    describe();
  }

  function turn(position) {
    if (position !== state.handle) send("handle", position, {});
  }

  function insert(event) {
    if (state.receiver === "shut") receiver("open");
    else if (state.receiver !== "open") return;
    else if (event.target.closest("[data-part=receiver-cover]")) receiver("shut");
    else if (!end.token && svg.querySelector(".slide")) receiver("shut"); // An empty slide just goes home.
    else {
      receiver("turned");
      send("token", "insert", {});
    }
  }

  const other = (held) => (held === "in" ? "out" : "in");
  for (const control of all("[data-control]")) {
    const [verb, what] = control.dataset.control.split(" ");
    const work = {
      key: () => send("key", other(state.key), {}),
      handle: () => turn(what),
      token: insert,
      "lock-key": () => send(verb, `${what} ${other(control.dataset.lock)}`, {}),
    }[verb];
    if (!work) continue; // The desk binds the plunger and the telephone.
    onPress(control, work);
    if (verb === "token") control.addEventListener("keydown", (event) => event.key === "Escape" && receiver("shut"));
  }
  dragHandle(svg, turn, () => end.incoming && end.key === "in");

  function showToken(token) {
    // One drawn here lies at the exit; one from a loco pilot comes in its pouch.
    const place = !token ? "none" : token.read && end.handle === "tgt" ? "exit" : "hand";
    if (place === "none" && state.token !== "none" && state.receiver === "open") receiver("shut");
    if (!token && state.receiver === "turned") return void (timers.token = setTimeout(() => showToken(end.token), 200));
    state.token = place;
    state.read = Boolean(token?.read);
    for (const text of all("[data-engraved]")) text.textContent = token?.read ? token[text.dataset.engraved] : "";
    for (const title of all("[data-reads]")) say(title, token?.read ? fill(title.dataset.reads, token) : title.dataset.unread);
  }

  function show(view) {
    end = view;
    for (const name of ["key", "handle", "needle", "plunger", "incoming", "balance"]) state[name] = view[name];
    state.stock = view.balance ? "some" : "none";
    all(".stock g > *").forEach((token, index) => token.classList.toggle("here", index < view.balance));
    for (const title of all("[data-counts]")) say(title, fill(title.dataset.counts, { count: view.balance }));
    for (const position of all(".position")) position.setAttribute("aria-pressed", position.classList.contains(view.handle));
    for (const lock of all("[data-lock]")) {
      lock.dataset.lock = view.locks?.[lock.dataset.control.split(" ")[1]] ?? lock.dataset.lock;
      lock.setAttribute("aria-pressed", lock.dataset.lock === "in");
      const tally = lock.querySelector(".tally text");
      say(tally, tally.dataset[lock.dataset.lock]);
      lock.setAttribute("aria-description", tally.textContent);
    }
    clearTimeout(timers.token);
    showToken(view.token);
    showDamage(svg, view.damage);
    describe();
  }

  function notice({ kind, own, needle, verb, what }) {
    if (kind === "beat") {
      pulse("swing", 600, needle ?? state.needle);
      if (!own) pulse("strike", 90); // A plunger rings only the far bell.
    } else if (kind === "lift") pulse("swing", 600, "rest");
    else if (kind === "jerk") pulse("jerk", 700);
    else if (kind === "token-out") pulse("drop", 700);
    else if (kind === "say" && own) pulse("phone", 1500);
    else if (kind === "token" && own && what === "insert" && state.receiver !== "turned") receiver("turned");
    else if (kind === "refused" && verb === "token") receiver("shut");
    else if (kind === "refused" && verb === "handle") pulse("strain", 450, ANGLES[what] < ANGLES[state.handle] ? "left" : "right");
  }

  return { show, notice };
}
