// The timetable, as in `solver/timetable.py`. Tests hold it to that.

/** @import { Problem, Stop, Timing } from "./types.js" */
import { loadOf } from "./hand_plan.js";

/**
 * When a route arrives at each stop, and when it is home.
 * @param {Problem} problem
 * @param {Timing} timing
 * @param {Stop[]} stops
 */
export function timesOf({ capacity, customers }, timing, stops) {
  let now = timing.loadingStarts + (timing.loadTime * loadOf(stops)) / capacity;
  let here = 0;
  const arrivals = stops.map(({ node, quanta }) => {
    const arrives = now + timing.minutes[here][node];
    const { opens, stopMinutes } = customers[node];
    // Driving through takes no time, and needs no open window.
    now = quanta ? Math.max(arrives, opens) + stopMinutes + (timing.unloadTime * quanta) / capacity : arrives;
    here = node;
    return arrives;
  });
  return { arrivals, home: now + timing.minutes[here][0] };
}
