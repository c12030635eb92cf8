// Joins a desk to its socket. The desk only draws messages, so anything else may feed it too.
import { createDesk } from "./desk.js";
import { createLink } from "./link.js";

const root = document.querySelector(".desk");
const scheme = location.protocol === "https:" ? "wss:" : "ws:";
const link = createLink(`${scheme}//${location.host}${root.dataset.socket}`);
const desk = await createDesk(root, link.act, link.hint);

link.open({
  onStatus: desk.setLink,
  onMessage(message) {
    desk.receive(message);
    if (message.view?.over) {
      link.close();
      // Of two desks side by side, the first takes the whole window to its debrief.
      if (root.dataset.debrief && (window === top || window === top[0])) top.location.replace(root.dataset.debrief);
    }
  },
});
