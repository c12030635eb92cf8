// Works a drawn Neale's instrument: presses become acts; views and notices become data attributes.
import {
  actOf,
  data,
  fill,
  nameState,
  nameStates,
  onPress,
  part,
  parts,
  pulser,
  setText,
  showDamage,
} from "/static/desk/drawing.js";
import { dragHandle, wayTo } from "/static/desk/handle.js";

const SWEEP = 60;

/** @param {string} [place] */
const other = (place) => (place === "in" ? "out" : "in");

/** @type {Mount} */
export function mount(svg, send) {
  const state = svg.dataset;
  const pulse = pulser(svg);
  /** @type {EndView | null} */
  let latest = null;
  let receiverTimer = 0;
  let tokenTimer = 0;

  /** @param {"shut" | "open" | "turned"} position */
  function receiver(position) {
    clearTimeout(receiverTimer);
    state.receiver = position;
    if (position === "turned") receiverTimer = setTimeout(() => receiver("shut"), 600);
    nameStates(svg);
  }

  /** @param {string} position */
  function turn(position) {
    if (position !== state.handle) send("handle", position);
  }

  /** @param {Event} event */
  function insert({ target }) {
    if (state.receiver === "shut") return receiver("open");
    if (state.receiver !== "open") return;
    const onCover = target instanceof Element && target.closest("[data-part=receiver-cover]");
    // An empty slide just goes home.
    if (onCover || (!latest?.token && svg.querySelector(".slide"))) return receiver("shut");
    receiver("turned");
    send("token", "insert");
  }

  // The desk binds the plunger and the telephone.
  for (const control of parts(svg, "[data-control]")) {
    const [verb, what] = actOf(control);
    if (verb === "key") onPress(control, () => send(verb, other(state.key)));
    else if (verb === "handle") onPress(control, () => turn(what));
    else if (verb === "lock-key") onPress(control, () => send(verb, `${what} ${other(control.dataset.lock)}`));
    else if (verb === "token") {
      onPress(control, insert);
      control.addEventListener("keydown", (event) => event.key === "Escape" && receiver("shut"));
    }
  }
  dragHandle(svg, turn, () => latest?.key === "in" && latest.incoming, SWEEP);

  /** @param {EndView} end */
  function showToken(end) {
    const { token } = end;
    // One drawn here lies at the exit; one from a loco pilot comes in its pouch.
    const place = !token ? "none" : token.read && end.handle === "tgt" ? "exit" : "hand";
    if (place === "none" && state.token !== "none" && state.receiver === "open") receiver("shut");
    if (!token && state.receiver === "turned") {
      tokenTimer = setTimeout(() => showToken(end), 200);
      return;
    }
    Object.assign(state, { token: place, read: Boolean(token?.read) });
    for (const text of parts(svg, "[data-engraved]")) {
      setText(text, token?.read ? fill(`{${data(text, "engraved")}}`, token) : "");
    }
    for (const title of parts(svg, "[data-reads]")) {
      setText(title, token?.read ? fill(data(title, "reads"), token) : data(title, "unread"));
    }
  }

  /** @param {EndView} end */
  function showLocks({ locks }) {
    for (const lock of parts(svg, "[data-lock]")) {
      const place = locks[actOf(lock)[1]] ?? data(lock, "lock");
      const tally = part(lock, ".tally text");
      lock.dataset.lock = place;
      lock.setAttribute("aria-pressed", String(place === "in"));
      nameState(tally, place);
      lock.setAttribute("aria-description", tally.textContent);
    }
  }

  return {
    show(end) {
      const { key, handle, needle, plunger, incoming, balance } = end;
      latest = end;
      Object.assign(state, { key, handle, needle, plunger, incoming, balance, stock: balance ? "some" : "none" });
      for (const [index, token] of parts(svg, ".stock g > *").entries())
        token.classList.toggle("here", index < balance);
      for (const title of parts(svg, "[data-counts]")) setText(title, fill(data(title, "counts"), { count: balance }));
      for (const position of parts(svg, ".position")) {
        position.setAttribute("aria-pressed", String(position.classList.contains(handle)));
      }
      showLocks(end);
      clearTimeout(tokenTimer);
      showToken(end);
      showDamage(svg, end.damage);
      nameStates(svg);
    },

    notice(notice) {
      const { kind, own } = notice;
      if (kind === "beat") {
        pulse("swing", 600, notice.needle ?? state.needle);
        if (!own) pulse("strike", 90); // A plunger rings only the far bell.
      } else if (kind === "lift") pulse("swing", 600, "rest");
      else if (kind === "jerk") pulse("jerk", 700);
      else if (kind === "token-out") pulse("drop", 700);
      else if (kind === "say" && own) pulse("phone", 1500);
      else if (kind === "token" && own && notice.what === "insert" && state.receiver !== "turned") receiver("turned");
      else if (kind === "refused" && notice.verb === "token") receiver("shut");
      else if (kind === "refused" && notice.verb === "handle") pulse("strain", 450, wayTo(svg, notice.what));
    },
  };
}
