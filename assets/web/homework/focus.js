// Each drawing makes the page's buttons afresh. Neither a click nor the keyboard's focus may be lost by that.

/**
 * Pressing a button ends the typing in a field. To draw just then would take that button away unclicked.
 * @param {HTMLElement} field
 * @param {() => void} draw
 * @returns {() => void} It draws at once, or else when such a press is over.
 */
export function heldDuringPress(field, draw) {
  let leavingField = false;
  addEventListener("mousedown", (event) => {
    leavingField = document.activeElement === field && event.target !== field;
  });
  for (const kind of ["click", "dragend", "keydown"]) {
    addEventListener(kind, () => {
      if (!leavingField) return;
      leavingField = false;
      draw();
    });
  }
  return () => {
    if (!leavingField) draw();
  };
}

/**
 * Draw, and give the focus back to the button that had it, or else to the one most likely to be wanted next.
 * @param {boolean} truckIsFull
 * @param {() => void} draw
 */
export function keepingFocus(truckIsFull, draw) {
  const focused = document.querySelector("button:focus-visible");
  const nextCustomer = focused?.closest("#faults li")?.nextElementSibling?.querySelector("button");
  draw();
  if (!focused) return;
  const choices = [`#${focused.id}`, "#faults button", "#close", "#save", "#redo"];
  if (nextCustomer) choices.splice(1, 0, `#${nextCustomer.id}`);
  if (truckIsFull && focused.id.startsWith("customer-")) choices.unshift("#close");
  for (const choice of choices) {
    const button = document.querySelector(`${choice}:enabled:not(.unused *)`);
    if (button instanceof HTMLElement) return button.focus();
  }
}
