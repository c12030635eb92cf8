// What a reload should not lose. Storage may be forbidden or full; the desk then merely forgets.

/** @template T @param {string} key @param {T} fallback @returns {T} */
export function load(key, fallback) {
  try {
    return JSON.parse(sessionStorage.getItem(`desk ${key}`) ?? "null") ?? fallback;
  } catch {
    return fallback;
  }
}

/** @param {string} key @param {unknown} value */
export function save(key, value) {
  try {
    sessionStorage.setItem(`desk ${key}`, JSON.stringify(value));
  } catch {
    // See above.
  }
}
