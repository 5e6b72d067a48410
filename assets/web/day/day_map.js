// The map of a day in motion: rings that fill, and trucks on their routes.

/** @import { PlaceMap } from "../map/place_map.js" */
/** @import { Point } from "../map/types.js" */
/** @import { Pose } from "./poses.js" */
/** @import { DayRecord } from "./record.js" */
/** @import { Chosen, VehicleState } from "./types.js" */
import { drawDepot, drawRing, placedAt } from "../map/drawing.js";
import { showLabels } from "../map/labels.js";
import { distanceBetween } from "../map/road_line.js";
import { byId, setAttributes, setText, sprite, svg } from "../page/dom.js";
import { DayRoutes } from "./day_routes.js";
import { TruckPlacer } from "./poses.js";
import { Truck, truckForm } from "./trucks.js";

/** @type {Record<string, string>} */
const SIGN_COLOURS = { shut: "--soft", open: "--good", overdue: "--warning", late: "--danger" };

/** For one zoom. */
export class DayMap {
  /**
   * @param {DayRecord} record
   * @param {PlaceMap} map
   */
  constructor(record, map) {
    const { vehicles, customers } = record.data;
    this.record = record;
    this.map = map;
    this.form = truckForm(record, map);
    this.routes = new DayRoutes(record, map);
    this.placer = new TruckPlacer(record, map, this.form.size, this.form.name !== "dart");
    /** @type {Map<number, Pose>} */
    this.poses = new Map();
    this.trucks = vehicles.map(({ name }) => new Truck(record, name, this.form));
    this.rings = customers.map(() => ({ element: svg("g"), shown: "?" }));
    this.mark = svg("circle", { class: "mark", stroke: "currentColor" });
    this.queue = svg("text", { class: "bold haloed", "font-size": 12, y: -map.layout.radii[0] - 7 });

    const labels = showLabels(map);
    this.labels = this.form.name === "dart" ? [] : labels.map(measured);
    byId("rings").replaceChildren(...this.rings.map((ring) => ring.element));
    byId("over-rings").replaceChildren(
      svg("g", {}, ...this.trucks.map((truck) => truck.element)),
      this.routes.signs,
      drawDepot(map),
      placedAt(map.spots[0], this.queue),
      this.mark,
    );
  }

  /**
   * @param {VehicleState[]} states
   * @param {Chosen} chosen
   */
  drawTrucks(states, chosen) {
    this.poses = this.placer.posesOf(states);
    for (const [vehicle, truck] of this.trucks.entries())
      truck.draw(states[vehicle], this.poses.get(vehicle));
    const queueing = states.filter(({ span }) => span.activity === "queueing").length;
    setText(this.queue, queueing ? `+${queueing}` : "");

    const point = this.pointOf(chosen);
    const radius = chosen.node ? this.map.layout.radii[chosen.node] + 4 : this.form.size[0] / 2 + 6;
    setAttributes(this.mark, point ? { cx: point[0], cy: point[1], r: radius } : { r: 0 });
  }

  /**
   * The routes, rings and labels, for the trucks as they were last drawn.
   * @param {number} time
   * @param {VehicleState[]} states
   * @param {Chosen} chosen
   */
  drawUnderTrucks(time, states, chosen) {
    this.routes.draw(time, states, this.poses, chosen.vehicle);
    for (let node = 1; node <= this.rings.length; node++) this.drawCustomer(node, time);
    // A label goes until a truck has passed, as what showed of it could be misread.
    const [trucks, reach] = [[...this.poses.values()], 0.4 * this.form.size[1]];
    for (const { label, middle, halves } of this.labels) {
      const covered = trucks.some(({ at }) =>
        at.every((each, axis) => Math.abs(each - middle[axis]) < halves[axis] + reach),
      );
      setAttributes(label, { visibility: covered ? "hidden" : "visible" });
    }
  }

  /**
   * @param {number} node
   * @param {number} time
   */
  drawCustomer(node, time) {
    const { record, map } = this;
    const [customer, ring] = [record.data.customers[node - 1], this.rings[node - 1]];
    const steps = map.layout.roomy ? 60 : map.layout.numbered ? 12 : 1;
    const filled = customer.visits.map((visit) => Math.floor(record.unloaded(visit, time) * steps) / steps);
    const standing = record.standing(customer, time);
    if (`${filled}${standing}` === ring.shown) return;
    ring.shown = `${filled}${standing}`;

    const slices = customer.visits.map(({ route, quanta }, n) => ({
      shades: record.shades(route),
      size: quanta,
      filled: filled[n],
    }));
    const drawn = drawRing(map, node, slices, { shut: standing === "shut" });
    if (standing && (map.layout.numbered || standing === "late")) {
      const radius = map.layout.radii[node];
      const aside = map.layout.numbered ? 0.74 * radius : 0;
      const sign = sprite(standing, Math.min(Math.max(radius, 12), 18), `var(${SIGN_COLOURS[standing]})`);
      drawn.append(placedAt([aside, -aside], sign));
    }
    ring.element.replaceChildren(drawn);
  }

  /** @param {Chosen} chosen */
  pointOf({ node, vehicle }) {
    return node ? this.map.spots[node] : this.poses.get(vehicle ?? -1)?.at;
  }

  /**
   * @param {Point} point
   * @returns {Chosen}
   */
  chosenAt(point) {
    const node = this.map.nodeAt(point) || undefined;
    const [length, width] = this.form.size;
    const gaps = [...this.poses].map(([vehicle, { at }]) => ({ vehicle, gap: distanceBetween(at, point) }));
    const [nearest] = gaps.sort((a, b) => a.gap - b.gap);
    const within = node ? width / 2 : Math.max(length / 2 + 2, 16);
    return nearest && nearest.gap < within ? { vehicle: nearest.vehicle } : { node };
  }
}

/** @param {SVGGElement} label */
function measured(label) {
  const { x, y, width, height } = label.getBBox();
  const { e: right, f: down } = label.transform.baseVal[0].matrix;
  return { label, middle: [right + x + width / 2, down + y + height / 2], halves: [width / 2, height / 2] };
}
