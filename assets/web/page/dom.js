// Making and finding elements. Text is only ever set as text, so no name can become markup.

/** @typedef {Record<string, string | number>} Attributes */

/** The data that Python put in the page. */
export function pageData() {
  return JSON.parse(byId("data").textContent ?? "");
}

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}`);
  return element;
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function html(tag, attributes = {}, ...children) {
  const element = setAttributes(document.createElement(tag), attributes);
  element.append(...children);
  return element;
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Node | string)[]} children
 */
export function svg(tag, attributes = {}, ...children) {
  const element = setAttributes(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes);
  element.append(...children);
  return element;
}

/**
 * What has not changed is left alone, so that the browser has nothing to paint again.
 * @template {Element} Kind
 * @param {Kind} element
 * @param {Attributes} attributes
 */
export function setAttributes(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) {
    if (element.getAttribute(name) !== String(value)) element.setAttribute(name, String(value));
  }
  return element;
}

/**
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * A copy of a sprite that is in the page's markup, centred on 0.
 * @param {string} name
 * @param {number} size
 * @param {string} colour
 */
export function sprite(name, size, colour = "currentColor") {
  const drawing = /** @type {SVGSVGElement} */ (document.querySelector(`[data-sprite="${name}"]`));
  const half = drawing.viewBox.baseVal.width / 2;
  const transform = `scale(${size / 2 / half}) translate(${-half} ${-half})`;
  return svg("g", { color: colour, transform }, ...[...drawing.children].map((part) => part.cloneNode(true)));
}

/**
 * @param {string} text
 * @param {string} colour
 */
export function badge(text, colour) {
  const element = html("span", { class: "badge" }, text);
  element.style.background = colour;
  return element;
}
