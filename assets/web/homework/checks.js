// The timetable and the checker, as in `solver/timetable.py` and `solver/check.py`. Tests hold them to those.

/** @import { Words } from "../page/words.js" */
/** @import { HandPlan } from "./hand_plan.js" */
/** @import { Fault, Problem, Stop, Timing } from "./types.js" */
import { loadOf } from "./hand_plan.js";

export const UNMET = "unmet_demand";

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

/**
 * Everything that makes the plan infeasible, with the values that its sentence names. Unmet demand is last.
 * @param {HandPlan} plan
 * @param {Words} words
 * @returns {Fault[]}
 */
export function faultsOf(plan, words) {
  const { problem, routes, received } = plan;
  const { capacity, customers, mostRoutes, timing } = problem;
  /** @type {Fault[]} */
  const faults = [];
  /** @type {(amount: number, limit: number) => Fault["values"]} */
  const amounts = (amount, limit) => ({
    amount: amountText(problem, words, amount),
    limit: amountText(problem, words, limit),
  });
  /** @type {(kind: string, route: number, node: number | undefined, time: number, limit: number | null) => void} */
  const checkTime = (kind, route, node, time, limit) => {
    if (!timing || limit === null || time <= limit + timing.tolerance) return;
    const values = {
      time: words.clock(time),
      limit: words.clock(limit),
      minutes: words.minutes(time - limit),
    };
    faults.push({ kind, route, node, values });
  };

  if (mostRoutes !== null && routes.length > mostRoutes) {
    faults.push({ kind: "too_many_routes", values: { count: routes.length, limit: mostRoutes } });
  }
  for (const [route, stops] of routes.entries()) {
    const load = loadOf(stops);
    if (load > capacity) faults.push({ kind: "over_capacity", route, values: amounts(load, capacity) });
    const times = timing && timesOf(problem, timing, stops);
    for (const [position, { node, quanta }] of stops.entries()) {
      const { closes, leastDrop } = customers[node];
      if (quanta && times) checkTime("late", route, node, times.arrivals[position], closes);
      if (quanta && quanta < leastDrop) {
        faults.push({ kind: "small_drop", route, node, values: amounts(quanta, leastDrop) });
      }
    }
    if (times) checkTime("over_shift", route, undefined, times.home, timing.shiftEnds);
  }
  for (const [node, { demand, mostVisits }] of customers.entries()) {
    const count = plan.stopsAt(node).filter((at) => plan.stop(at).quanta).length;
    if (count > mostVisits)
      faults.push({ kind: "too_many_visits", node, values: { count, limit: mostVisits } });
    if (received[node] !== demand) {
      const kind = received[node] < demand ? UNMET : "excess_delivery";
      faults.push({ kind, node, values: amounts(Math.abs(demand - received[node]), demand) });
    }
  }
  return faults.sort((a, b) => Number(a.kind === UNMET) - Number(b.kind === UNMET));
}

/**
 * Quanta in the problem's own units, for people.
 * @param {Problem} problem
 * @param {Words} words
 * @param {number} quanta
 */
export function amountText({ decimals }, words, quanta) {
  return words.number(quanta / 10 ** decimals);
}
