// Straight legs between the same two places would hide each other, so they step aside.

/** @import { Road } from "./types.js" */

const [WIDEST_STEP, WIDEST_BUNDLE] = [1 / 2.6, 1.5]; // in radii of a ring

/**
 * Give each road its `aside`.
 * @param {Road[]} roads
 */
export function setSideBySide(roads) {
  /** @type {Map<string, Road[]>} */
  const bundles = new Map();
  for (const road of roads) {
    const ends = [road.from, road.to].sort().join();
    const bundle = bundles.get(ends) ?? [];
    bundle.push(road);
    bundles.set(ends, bundle);
  }
  for (const bundle of bundles.values()) {
    const step = Math.min(WIDEST_STEP, WIDEST_BUNDLE / bundle.length);
    for (const [n, road] of bundle.entries()) {
      const aside = (n - (bundle.length - 1) / 2) * step;
      road.aside = road.from < road.to ? aside : -aside;
    }
  }
}
