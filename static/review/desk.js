// A desk with no socket. The replay page around it does the feeding.
import { createDesk } from "../desk/desk.js";

const desk = await createDesk(document.querySelector(".desk"), () => Promise.resolve(false));
desk.setLink("up");
window.replayed = desk;
window.frameElement?.dispatchEvent(new Event("ready"));
