// Small courtesies for pages that update by themselves.
const on = (type, handler) => document.addEventListener(type, handler);
const stale = document.querySelector("[data-stale]");
let pressing = false, last = "";

on("pointerdown", () => (pressing = true));
for (const type of ["pointerup", "pointercancel", "contextmenu"]) on(type, () => (pressing = false));

on("htmx:beforeSwap", ({ detail }) => {
  // The session has ended.
  if (new URL(detail.xhr.responseURL).searchParams.has("next")) {
    detail.shouldSwap = false;
    return location.reload();
  }
  if (detail.target.id !== "live" || !detail.shouldSwap) return;
  // A swap between press and release would swallow the click.
  if (pressing) return (detail.shouldSwap = false);
  if (!("ifChanged" in detail.target.dataset)) return;
  const page = detail.serverResponse.replace(/name="csrfmiddlewaretoken" value="\w+"/g, "");
  detail.shouldSwap = page !== last;
  last = page;
});

on("htmx:afterRequest", ({ detail, target }) => {
  stale.hidden = Boolean(detail.successful);
  if (!detail.successful || !target.matches("form")) return;
  if ("clears" in target.dataset) target.reset();
  target.closest("details")?.removeAttribute("open");
  document.body.dispatchEvent(new Event("ordered"));
});

// Pairing a large class takes a moment, and a second press would pair it twice.
const once = document.querySelector("[data-once]");
once?.addEventListener("submit", () => (once.querySelector("button").disabled = true));
addEventListener("pageshow", () => once && (once.querySelector("button").disabled = false));

const finder = document.querySelector("[data-finds]");
finder?.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
finder?.addEventListener("input", () => {
  const words = finder.value.toLowerCase().split(/\s+/);
  for (const label of document.querySelectorAll(".drills label")) {
    label.hidden = !label.control.checked && !words.every((word) => label.textContent.toLowerCase().includes(word));
  }
});
