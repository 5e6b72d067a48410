// The keyboard. Keys have the names that they have in the window, such as "space", "f" or "ctrl+z".

/** @type {Record<string, string>} */
const KEY_NAMES = { " ": "space", "=": "+", _: "-" };

/** @param {KeyboardEvent} event */
function keyName(event) {
  // On a Russian layout, a letter is named by its place on the keyboard.
  const key = /^Key/.test(event.code) && !/^[ -~]$/.test(event.key) ? event.code.slice(3) : event.key;
  const name = KEY_NAMES[key] ?? key.toLowerCase().replace("arrow", "");
  const shifted = event.shiftKey && /^[a-z]/.test(name);
  return `${event.ctrlKey || event.metaKey ? "ctrl+" : ""}${shifted ? "shift+" : ""}${name}`;
}

/**
 * Whether the control that has the focus has a use of its own for a key.
 * @param {EventTarget | null} target
 * @param {string} name
 */
function isForControl(target, name) {
  if (!(target instanceof Element) || name === "escape") return false;
  if (target.matches("button, summary, [role=button]")) return name === "space" || name === "enter";
  if (target.matches("input[type=range]")) {
    return !target.matches("[data-page-keys]") && /^(left|right|up|down|home|end)$/.test(name);
  }
  return target.matches("input, select, textarea");
}

/** @param {Record<string, () => void>} actions By the name of a key. */
export function onKeys(actions) {
  document.addEventListener("keydown", (event) => {
    const name = keyName(event);
    if (event.altKey || !Object.hasOwn(actions, name) || isForControl(event.target, name)) return;
    event.preventDefault();
    actions[name]();
  });
  // A button that was clicked lets go of the focus, or Space would press it again.
  document.addEventListener("click", (event) => {
    if (event.detail && event.target instanceof Element) event.target.closest("button")?.blur();
  });
}
