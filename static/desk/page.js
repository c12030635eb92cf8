// Small helpers for the page: its sentences, new elements, and what a reload should not lose.
const words = document.querySelector("[data-words]").content;

export function word(id, params = {}) {
  return words.getElementById(id).textContent.replace(/\{(\w+)\}/g, (_, name) => params[name] ?? "");
}

export function make(tag, data = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element.dataset, data);
  element.append(...children);
  return element;
}

/** Set text only when it differs, so that screen readers do not repeat it. */
export function say(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

export const control = (root, name) => root.querySelector(`[data-control="${name}"]`);

export const isTyping = (target) => target.matches("input:not([type=checkbox], [type=radio]), textarea, select");

/** Play a CSS animation named by data-flash, from its start. */
export function flash(element, name) {
  delete element.dataset.flash;
  element.getBoundingClientRect();
  element.dataset.flash = name;
}

// Storage may be forbidden or full; the desk then merely forgets.
export function recall(key, fallback) {
  try {
    return JSON.parse(sessionStorage.getItem(`desk ${key}`)) ?? fallback;
  } catch {
    return fallback;
  }
}

export function remember(key, value) {
  try {
    sessionStorage.setItem(`desk ${key}`, JSON.stringify(value));
  } catch {
    // See above.
  }
}
