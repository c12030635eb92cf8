// Joins a desk to its socket. The desk only draws messages, so anything else may feed it too.
import { createDesk } from "./desk.js";
import { data, one } from "./dom.js";
import { createSocket } from "./socket.js";

const root = one(document, ".desk");
const scheme = location.protocol === "https:" ? "wss:" : "ws:";
const socket = createSocket(`${scheme}//${location.host}${data(root, "socket")}`);
const desk = await createDesk(root, socket.act, socket.hint);

socket.open({
  onStatus: desk.setLink,
  onMessage(message) {
    desk.receive(message);
    if ((message.type !== "state" && message.type !== "update") || !message.view.over) return;
    socket.close();
    if (window.parent.document.documentElement.hasAttribute("data-leaving")) return;
    // Of two desks side by side, the first takes the whole window to its debrief.
    if (root.dataset.debrief && top && (window === top || window === top[0]))
      top.location.replace(root.dataset.debrief);
  },
});
