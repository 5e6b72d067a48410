// The map of a plan made by hand: its routes so far, what is still wanted, and where a rule is broken.

/** @import { PlaceMap } from "../map/place_map.js" */
/** @import { LabelRow } from "../map/types.js" */
/** @import { HandPlan } from "./hand_plan.js" */
/** @import { Fault, Problem } from "./types.js" */
/** @import { Work } from "./work.js" */
import { drawDepot, drawMark, drawRing, drawRoads, placedAt } from "../map/drawing.js";
import { showLabels } from "../map/labels.js";
import { byId, sprite, svg } from "../page/dom.js";
import { UNMET } from "./checks.js";
import { roadsOf } from "./plan_roads.js";

const DANGER = "var(--danger)";
const MOST_SHARES_LISTED = 2; // more would not fit in the room that the label was given

/**
 * By its number alone, so that no route changes colour while another is built.
 * @param {Problem} problem
 * @param {number} route
 */
export function routeShades({ map: { palette } }, route) {
  return palette[route % (palette.length - 1)];
}

/**
 * @param {PlaceMap} map
 * @param {Work} work
 * @param {Fault[]} faults
 */
export function drawPlanMap(map, { plan, selected }, faults) {
  const broken = faults.filter((fault) => fault.kind !== UNMET);
  const marks = broken.flatMap(({ kind, node }) => (node ? drawFault(map, kind, node) : []));
  if (selected) marks.unshift(drawMark(map, plan.stop(selected).node));
  byId("routes").replaceChildren(...drawPlanRoutes(map, plan, broken));
  showLabels(map, (node, form) => labelRows(map, plan, node, form));
  byId("rings").replaceChildren(...plan.wanted.slice(1).map((_, n) => drawCustomerRing(map, plan, n + 1)));
  byId("over-rings").replaceChildren(drawDepot(map), ...marks);
}

/**
 * A red circle round the customer, with a sign on it if a truck is late there.
 * @param {PlaceMap} map
 * @param {string} kind
 * @param {number} node
 */
function drawFault(map, kind, node) {
  const mark = drawMark(map, node, DANGER);
  const aside = 0.74 * map.layout.radii[node] + 3;
  if (kind === "late")
    mark.append(placedAt([aside, -aside], sprite("late", map.layout.roomy ? 18 : 13, DANGER)));
  return mark;
}

/**
 * The way home of the open route is dashed. A route that breaks a rule is all dashes, in red.
 * @param {PlaceMap} map
 * @param {HandPlan} plan
 * @param {Fault[]} broken
 */
function drawPlanRoutes(map, plan, broken) {
  return roadsOf(plan).flatMap((roads, route) => {
    const faulty = broken.some((fault) => fault.route === route && !fault.node);
    const isOpen = route === plan.openRoute;
    const colour = faulty ? DANGER : routeShades(plan.problem, route).strong;
    const width = Math.max(map.lineWidth * (isOpen || faulty ? 1 : 0.7), 1.4);
    const look = { colour, width, arrows: true, dashed: faulty };
    const home = isOpen ? { ...look, width: width / 2, dashed: true } : look;
    return [drawRoads(map, roads.slice(0, -1), look), drawRoads(map, roads.slice(-1), home)];
  });
}

/**
 * @param {PlaceMap} map
 * @param {HandPlan} plan
 * @param {number} node
 */
function drawCustomerRing(map, plan, node) {
  const { palette } = map.data;
  const served = plan
    .stopsAt(node)
    .map((at) => ({ shades: routeShades(plan.problem, at.route), size: plan.stop(at).quanta, filled: 1 }));
  const wanted = { shades: palette[palette.length - 1], size: plan.wanted[node], filled: 0 };
  const ring = drawRing(
    map,
    node,
    [...served, wanted].filter((slice) => slice.size),
  );
  const { title, hours } = plan.problem.customers[node];
  ring.append(svg("title", {}, `${title} ${hours}`));
  return ring;
}

/**
 * The one bold row of a label says what is still wanted, and at last what was brought.
 * @param {PlaceMap} map
 * @param {HandPlan} plan
 * @param {number} node
 * @param {string} form
 * @returns {LabelRow[]}
 */
function labelRows({ data, words }, plan, node, form) {
  const wanted = words.amount(plan.wanted[node]);
  const shares = plan.stopsAt(node).map((at) => plan.stop(at).quanta);
  const listed = form !== "brief" && shares.length <= MOST_SHARES_LISTED ? shares : [plan.received[node]];
  const brought = listed.map((quanta) => words.amount(quanta)).join(" + ");
  return data.places[node].label[form].map((row) => {
    const [, size, bold, colour] = row;
    if (!bold) return row;
    if (!plan.wanted[node]) return [brought, size, false, "var(--soft)"];
    return [form === "brief" ? wanted : words.say("hand.wants", { amount: wanted }), size, bold, colour];
  });
}
