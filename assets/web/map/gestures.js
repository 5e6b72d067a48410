// What the mouse and fingers do to a map: tap, drag, pinch and wheel.

/** @import { Point } from "./types.js" */
import { distanceBetween } from "./road_line.js";

const TAP_SLACK = 6; // a press that moves farther than this is a drag
const PIXELS_IN_A_LINE = 30;

/**
 * Points are measured from the middle of the element.
 * @param {HTMLElement} element
 * @param {object} actions
 * @param {(point: Point) => void} actions.tap
 * @param {(x: number, y: number) => void} actions.pan
 * @param {(factor: number, point: Point) => void} actions.zoom
 */
export function followGestures(element, { tap, pan, zoom }) {
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  let dragging = false;

  /** @type {(event: MouseEvent) => Point} */
  const pointOf = (event) => {
    const box = element.getBoundingClientRect();
    return [event.clientX - box.x - box.width / 2, event.clientY - box.y - box.height / 2];
  };

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    element.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pointOf(event));
    dragging = pointers.size > 1;
  });

  element.addEventListener("pointermove", (event) => {
    const [before, now] = [pointers.get(event.pointerId), pointOf(event)];
    if (!before || (!dragging && distanceBetween(before, now) < TAP_SLACK)) return;
    dragging = true;
    pointers.set(event.pointerId, now);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pan((now[0] - before[0]) / pointers.size, (now[1] - before[1]) / pointers.size);
    if (other) {
      const factor = (distanceBetween(now, other) || 1) / (distanceBetween(before, other) || 1);
      zoom(factor, [(now[0] + other[0]) / 2, (now[1] + other[1]) / 2]);
    }
  });

  element.addEventListener("pointerup", (event) => {
    if (pointers.delete(event.pointerId) && !dragging) tap(pointOf(event));
  });
  element.addEventListener("pointercancel", (event) => pointers.delete(event.pointerId));

  element.addEventListener(
    "wheel",
    (event) => {
      // Inside another page, the wheel scrolls that page until this one has been clicked.
      if (window.parent !== window && !document.hasFocus() && !event.ctrlKey) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode ? PIXELS_IN_A_LINE : 1);
      zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), pointOf(event));
    },
    { passive: false },
  );
}
