// What the tour and the bell trainer share: the page's data, and posting back to the page.
import { data, one } from "../desk/dom.js";

/** JSON, of a type that each lesson declares. */
export const lessonJson = one(document, "#lesson").textContent;

/**
 * The server's reply, or null once the reason for having none is on the page.
 * @template {object} Reply
 * @param {Record<string, string> | string[][]} fields @returns {Promise<Reply | null>}
 */
export async function post(fields) {
  const body = new URLSearchParams(fields);
  const trouble = one(document, "[data-trouble]");
  body.set("csrfmiddlewaretoken", one(document, "[name=csrfmiddlewaretoken]", HTMLInputElement).value);
  /** @type {Reply & { error?: string }} */
  const reply = await fetch(location.pathname, { method: "POST", body, signal: AbortSignal.timeout(15000) })
    .then((response) => response.json())
    .catch(() => ({ error: data(trouble, "trouble") }));
  trouble.hidden = !reply.error;
  trouble.textContent = reply.error ?? "";
  return reply.error ? null : reply;
}
