// The sentences that the scripts show. The server translates them, in templates/desk/words.html.
import { fill, one } from "./dom.js";

const words = one(document, "[data-words]", HTMLTemplateElement).content;

/** @param {string} id @param {Values} values */
export const translate = (id, values = {}) => fill(one(words, `[id="${id}"]`).textContent, values);
