// The checker, as in `solver/check.py`. Tests hold it to that.

/** @import { Words } from "../page/words.js" */
/** @import { HandPlan } from "./hand_plan.js" */
/** @import { Fault, Problem, Stop } from "./types.js" */
import { loadOf } from "./hand_plan.js";
import { timesOf } from "./timetable.js";

export const UNMET = "unmet_demand";

/**
 * Everything that makes the plan infeasible, with the values that its sentence names. Unmet demand is last.
 * @param {HandPlan} plan
 * @param {Words} words
 * @returns {Fault[]}
 */
export function faultsOf(plan, words) {
  const { problem, routes } = plan;
  const faults = [
    ...routeLimitFaults(plan),
    ...routes.flatMap((stops, route) =>
      [...loadFaults(problem, stops, words), ...timeFaults(problem, stops, words)].map((fault) => ({
        ...fault,
        route,
      })),
    ),
    ...customerFaults(plan, words),
  ];
  return faults.sort((a, b) => Number(a.kind === UNMET) - Number(b.kind === UNMET));
}

/**
 * @param {HandPlan} plan
 * @returns {Generator<Fault>}
 */
function* routeLimitFaults({ problem: { mostRoutes }, routes }) {
  if (mostRoutes !== null && routes.length > mostRoutes) {
    yield { kind: "too_many_routes", values: { count: routes.length, limit: mostRoutes } };
  }
}

/**
 * @param {Problem} problem
 * @param {Stop[]} stops Of one route.
 * @param {Words} words
 * @returns {Generator<Fault>}
 */
function* loadFaults({ capacity, customers }, stops, words) {
  const load = loadOf(stops);
  if (load > capacity) yield { kind: "over_capacity", values: amountValues(words, load, capacity) };
  for (const { node, quanta } of stops) {
    const { leastDrop } = customers[node];
    if (quanta && quanta < leastDrop) {
      yield { kind: "small_drop", node, values: amountValues(words, quanta, leastDrop) };
    }
  }
}

/**
 * @param {Problem} problem
 * @param {Stop[]} stops Of one route.
 * @param {Words} words
 * @returns {Generator<Fault>}
 */
function* timeFaults(problem, stops, words) {
  const { customers, timing } = problem;
  if (!timing) return;
  const { shiftEnds, tolerance } = timing;
  const { arrivals, home } = timesOf(problem, timing, stops);
  for (const [position, { node, quanta }] of stops.entries()) {
    const { closes } = customers[node];
    if (quanta && closes !== null && arrivals[position] > closes + tolerance) {
      yield { kind: "late", node, values: timeValues(words, arrivals[position], closes) };
    }
  }
  if (shiftEnds !== null && home > shiftEnds + tolerance) {
    yield { kind: "over_shift", values: timeValues(words, home, shiftEnds) };
  }
}

/**
 * @param {HandPlan} plan
 * @param {Words} words
 * @returns {Generator<Fault>}
 */
function* customerFaults(plan, words) {
  for (const [node, { demand, mostVisits }] of plan.problem.customers.entries()) {
    const count = plan.stopsAt(node).filter((at) => plan.stop(at).quanta).length;
    if (count > mostVisits) yield { kind: "too_many_visits", node, values: { count, limit: mostVisits } };
    const missing = demand - plan.received[node];
    if (missing > 0) yield { kind: UNMET, node, values: amountValues(words, missing, demand) };
    if (missing < 0) yield { kind: "excess_delivery", node, values: amountValues(words, -missing, demand) };
  }
}

/**
 * @param {Words} words
 * @param {number} quanta
 * @param {number} limit
 */
function amountValues(words, quanta, limit) {
  return { amount: words.amount(quanta), limit: words.amount(limit) };
}

/**
 * @param {Words} words
 * @param {number} time
 * @param {number} limit
 */
function timeValues(words, time, limit) {
  return { time: words.clock(time), limit: words.clock(limit), minutes: words.minutes(time - limit) };
}
