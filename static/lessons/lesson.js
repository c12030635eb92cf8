// What the tour and the bell trainer share: the page's data, and posting back to the page.
export const one = (selector) => document.querySelector(selector);
export const all = (selector) => [...document.querySelectorAll(selector)];
export const lesson = JSON.parse(one("#lesson").textContent);

/** The server's answer, or null once the reason for having none is on the page. */
export async function post(fields) {
  const body = new URLSearchParams(fields), trouble = one("[data-trouble]");
  body.set("csrfmiddlewaretoken", one("[name=csrfmiddlewaretoken]").value);
  const answer = await fetch(location.pathname, { method: "POST", body, signal: AbortSignal.timeout(15000) })
    .then((response) => response.json())
    .catch(() => ({ error: trouble.dataset.trouble }));
  trouble.hidden = !answer.error;
  trouble.textContent = answer.error ?? "";
  return answer.error ? null : answer;
}
