// The routes of a day: pale until they are driven, and then strong. Detours and closures show in their time.

/** @import { PlaceMap } from "../map/place_map.js" */
/** @import { Pose } from "./poses.js" */
/** @import { DayRecord } from "./record.js" */
/** @import { VehicleState } from "./types.js" */
import { drawRoads, placedAt } from "../map/drawing.js";
import { pathThrough, pointsOf, RoadLine } from "../map/road_line.js";
import { byId, setAttributes, sprite, svg } from "../page/dom.js";
import { countWhile } from "../page/sorted.js";
import { isOnTheRoad } from "./record.js";

const DETOUR_WIDTH = 12;
const LEAST_PLATE_ZOOM = 0.6; // farther out, the time that a street opens would hide too much

/** For one zoom. Each part is drawn again only when it has changed. */
export class DayRoutes {
  /**
   * @param {DayRecord} record
   * @param {PlaceMap} map
   */
  constructor(record, map) {
    this.record = record;
    this.map = map;
    this.width = record.data.traced ? map.lineWidth : Math.min(map.lineWidth, 2);
    this.detoursTaken = -1;
    this.drivenShown = "";
    this.driven = svg("g");
    this.trails = record.data.vehicles.map(() => svg("path", { class: "road", "stroke-width": this.width }));
    this.closures = record.data.closures.map((closure) => ({ ...closure, ...this.drawClosure(closure) }));
    this.signs = svg("g", {}, ...this.closures.map(({ sign }) => sign));
    byId("trails").replaceChildren(this.driven, ...this.trails, ...this.closures.map(({ bar }) => bar));
  }

  /**
   * @param {number} time
   * @param {VehicleState[]} states
   * @param {Map<number, Pose>} poses
   * @param {number | undefined} chosen A vehicle.
   */
  draw(time, states, poses, chosen) {
    const taken = countWhile(this.record.data.detours, (detour) => detour.time <= time);
    if (taken !== this.detoursTaken) this.drawPlanned(taken);
    this.drawDriven(time, chosen === undefined ? -1 : states[chosen].span.route, chosen);
    this.drawTrails(states, poses);
    for (const { start, end, bar, sign } of this.closures) {
      const display = start <= time && time < end ? "inline" : "none";
      for (const part of [bar, sign]) setAttributes(part, { display });
    }
  }

  /**
   * The part of its leg that is behind each truck.
   * @param {VehicleState[]} states
   * @param {Map<number, Pose>} poses
   */
  drawTrails(states, poses) {
    const { record, map } = this;
    const { routes, traced } = record.data;
    states.forEach(({ span }, vehicle) => {
      const driven = poses.get(vehicle)?.driven ?? 0;
      const shows = driven > 0 && (isOnTheRoad(span) || (span.node && !traced));
      const d = shows ? map.line(routes[span.route].roads[span.leg]).path(driven) : "";
      setAttributes(this.trails[vehicle], { d, stroke: record.shades(span.route).strong });
    });
  }

  /**
   * The roads that a route's truck means to take. A detour does not show before it is chosen.
   * @param {number} route
   */
  intended(route) {
    const roads = [...this.record.data.routes[route].roads];
    for (const detour of this.record.data.detours.slice(this.detoursTaken).reverse()) {
      if (detour.route === route) roads[detour.leg] = detour.before;
    }
    return roads;
  }

  /** @param {number} detours How many have been chosen. */
  drawPlanned(detours) {
    const { record, map } = this;
    const { routes, traced } = record.data;
    const chosen = record.data.detours.slice(0, detours);
    const width = Math.max((map.ground ? 0.7 : 0.6) * this.width, 1);
    this.detoursTaken = detours;
    byId("routes").replaceChildren(
      drawRoads(
        map,
        chosen.map(({ taken }) => taken),
        { colour: "var(--highlighter)", width: DETOUR_WIDTH },
      ),
      ...routes.map((_, route) =>
        drawRoads(map, this.intended(route), { colour: record.shades(route).line, width, arrows: traced }),
      ),
      ...chosen.map(({ givenUp, route }) =>
        drawRoads(map, [givenUp], { colour: record.shades(route).strong, width: 2, dashed: true }),
      ),
    );
  }

  /**
   * The chosen vehicle's routes are bold so far, and dashed to the end of its `present` one.
   * @param {number} time
   * @param {number} present
   * @param {number | undefined} chosen
   */
  drawDriven(time, present, chosen) {
    const { record, map } = this;
    const { routes, traced } = record.data;
    const counts = routes.map(({ arrivals, vehicle }) =>
      traced || vehicle === chosen ? countWhile(arrivals, (arrival) => arrival <= time) : 0,
    );
    const shown = `${counts} ${chosen} ${present} ${this.detoursTaken}`;
    if (shown === this.drivenShown) return;
    this.drivenShown = shown;
    this.driven.replaceChildren();
    routes.forEach(({ roads, vehicle }, route) => {
      const width = this.width + Number(vehicle === chosen);
      const look = { colour: record.shades(route).strong, width, arrows: true };
      if (counts[route]) this.driven.append(drawRoads(map, roads.slice(0, counts[route]), look));
      if (route !== present) return;
      const ahead = this.intended(route).slice(counts[route]);
      this.driven.append(drawRoads(map, ahead, { ...look, width: Math.max(this.width, 2), dashed: true }));
    });
  }

  /** @param {{points: number[], until: string}} closure */
  drawClosure({ points, until }) {
    const line = new RoadLine(pointsOf(points.map((each) => each * this.map.laidOutAt)));
    const [d, width] = [pathThrough(line.points), 6.6 * until.length + 12];
    const plate = [
      svg("rect", { class: "closed", x: -width / 2, y: -32, width, height: 18, rx: 4 }),
      svg("text", { class: "bold paper", y: -23, "font-size": 11 }, until),
    ];
    return {
      bar: svg("g", { class: "closed-street" }, svg("path", { d }), svg("path", { d, class: "dashed" })),
      sign: placedAt(
        line.at(line.length / 2),
        sprite("no_entry", 22, "var(--danger)"),
        ...(this.map.laidOutAt >= LEAST_PLATE_ZOOM ? plate : []),
      ),
    };
  }
}
