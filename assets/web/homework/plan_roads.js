// The road of each leg of a plan. Legs that would hide each other run side by side.

/** @import { Road } from "../map/types.js" */
/** @import { HandPlan } from "./hand_plan.js" */
/** @import { WaysData } from "./types.js" */
import { distanceBetween, pointsOf } from "../map/road_line.js";
import { setSideBySide } from "../map/side_by_side.js";
import { legsOf } from "./hand_plan.js";

const FIRST_TURN = "0".charCodeAt(0);
const MOST_LANES = 6;

/**
 * By route.
 * @param {HandPlan} plan
 * @returns {Road[][]}
 */
export function roadsOf({ problem, routes }) {
  const legs = routes.map(legsOf);
  if (problem.ways) return inLanes(problem.ways, legs);
  setSideBySide(legs.flat());
  return legs;
}

/**
 * Each route keeps to the right, beyond the earlier routes on the same piece of street.
 * @param {WaysData} ways
 * @param {Road[][]} legs
 * @returns {Road[][]}
 */
function inLanes(ways, legs) {
  const taken = ways.shapes.map(() => 0);
  return legs.map((route) => {
    const pieces = route.map((leg) => piecesOf(ways, leg));
    const roads = route.map((leg, n) => {
      const points = pieces[n].flatMap((piece) => ways.shapes[piece]);
      const lanes = pieces[n].flatMap((piece) =>
        toTheRight(ways.shapes[piece], (taken[piece] % MOST_LANES) + 0.5),
      );
      return points.length ? { ...leg, points, lanes } : leg;
    });
    for (const piece of new Set(pieces.flat())) taken[piece]++;
    return roads;
  });
}

/**
 * @param {WaysData} ways
 * @param {Road} leg
 */
function piecesOf({ legs, next }, { from, to }) {
  const [first, turns] = legs[from][to];
  const pieces = [];
  for (let piece = first, turn = 0; piece >= 0; ) {
    pieces.push(piece);
    piece = next[piece][next[piece].length > 1 ? turns.charCodeAt(turn++) - FIRST_TURN : 0];
  }
  return pieces;
}

/**
 * For each point of a line, the way to a lane on its right.
 * @param {number[]} shape
 * @param {number} lane
 */
function toTheRight(shape, lane) {
  const points = pointsOf(shape);
  return points.flatMap((point, n) => {
    const [before, after] = [points[n - 1] ?? point, points[n + 1] ?? point];
    const scale = lane / (distanceBetween(before, after) || 1);
    return [(before[1] - after[1]) * scale, (after[0] - before[0]) * scale];
  });
}
