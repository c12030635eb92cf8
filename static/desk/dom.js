// Finding and making elements. A lookup checks what it finds, so a script and its template cannot quietly disagree.

/**
 * @template {Element} [T=HTMLElement]
 * @param {unknown} node @param {new () => T} [type]
 * @returns {NoInfer<T>}
 */
export function checked(node, type, description = "the element") {
  const wanted = type ?? HTMLElement;
  if (!(node instanceof wanted)) throw new TypeError(`Expected ${description} to be ${wanted.name}, and found ${node}`);
  return /** @type {T} */ (node);
}

/** @template {Element} [T=HTMLElement] @param {ParentNode} root @param {string} selector @param {new () => T} [type] */
export const one = (root, selector, type) => checked(root.querySelector(selector), type, selector);

/** @template {Element} [T=HTMLElement] @param {ParentNode} root @param {string} selector @param {new () => T} [type] */
export const all = (root, selector, type) =>
  [...root.querySelectorAll(selector)].map((each) => checked(each, type, selector));

/** For an element, HTML or SVG, that may not be there. @param {ParentNode} root @param {string} selector */
export function find(root, selector) {
  return asPageElement(root.querySelector(selector));
}

/** @param {unknown} node @returns {PageElement | null} */
export const asPageElement = (node) => (node instanceof HTMLElement || node instanceof SVGElement ? node : null);

/** @template {Element} [T=HTMLElement] @param {ParentNode} root @param {string} name @param {new () => T} [type] */
export const control = (root, name, type) => one(root, `[data-control="${name}"]`, type);

/** @param {ParentNode} root @param {string} name */
export const findControl = (root, name) => find(root, `[data-control="${name}"]`);

/** A data attribute that the template always sets. @param {PageElement} element @param {string} name */
export function data(element, name) {
  const value = element.dataset[name];
  if (value === undefined) throw new TypeError(`Expected <${element.localName}> to have dataset.${name}`);
  return value;
}

/** The act that a control names. The server checks the verb. @param {PageElement} element @returns {[Verb, string]} */
export function actOf(element) {
  const [verb, ...what] = data(element, "control").split(" ");
  return [/** @type {Verb} */ (verb), what.join(" ")];
}

/** @param {HTMLFormElement} form @returns {Args} */
export const formValues = (form) =>
  Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value).trim()]));

/** @param {keyof HTMLElementTagNameMap} tag @param {Values} dataset @param {(Node | string)[]} children */
export function make(tag, dataset = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element.dataset, dataset);
  element.append(...children);
  return element;
}

/** An SVG element. @param {keyof SVGElementTagNameMap} tag @param {Values} attributes @param {Node[]} children */
export function shape(tag, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

/** @param {string} text */
export function forScreenReaders(text) {
  return Object.assign(make("span", {}, text), { className: "visually-hidden" });
}

/** Sets text only when it differs, so that screen readers do not repeat it. @param {Node} node @param {string} text */
export function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

/** Fills in each name in braces. @param {string} template @param {Values} values */
export const fill = (template, values) => template.replace(/\{(\w+)\}/g, (_, name) => String(values[name] ?? ""));
