// What went wrong, at once. The desk fetches this module the first time that there is something to show.
import { createBellSlip } from "./bell-slip.js";
import { createCriticalStop } from "./critical-stop.js";
import { data, find, one } from "./dom.js";

/** @param {HTMLElement} root @param {DeskContext} context @param {DeskEnd[]} ends */
export async function createFeedback(root, context, ends) {
  const link = Object.assign(document.createElement("link"), {
    rel: "stylesheet",
    href: data(one(root, ".feedback"), "styles"),
  });
  await new Promise((resolve) => {
    link.onload = link.onerror = resolve;
    document.head.append(link);
  });

  /** @param {HTMLFormElement} form */
  async function post(form) {
    const answer = await fetch(form.action, { method: "POST", body: new FormData(form) }).catch(() => null);
    return answer?.status === 204;
  }
  const showSlip = createBellSlip(root, context, ends, post);
  const showStop = find(root, "dialog.critical") && createCriticalStop(root, context, ends, post);

  /** @param {SlipMessage | DeskViewMessage} message */
  return (message) => {
    showSlip(message);
    if (message.type !== "slip") showStop?.(message);
  };
}
