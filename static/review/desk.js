// A desk with no socket. The replay page around it does the feeding.
import { createDesk } from "../desk/desk.js";
import { one } from "../desk/dom.js";

const desk = await createDesk(one(document, ".desk"), () => Promise.resolve(false));
desk.setLink("up");
window.replayedDesk = desk;
window.frameElement?.dispatchEvent(new Event("ready"));
