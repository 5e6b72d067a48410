// Where each truck is drawn. It keeps to its road, stands just short of a ring, and queues in line.

/** @import { PlaceMap } from "../map/place_map.js" */
/** @import { Point } from "../map/types.js" */
/** @import { DayRecord } from "./record.js" */
/** @import { VehicleState } from "./types.js" */
import { distanceBetween, RoadLine } from "../map/road_line.js";
import { isOnTheRoad, isWaiting } from "./record.js";

const TRUCK_GAP = 2;
const MOST_IN_LINE = 4; // lengths of a truck; one that finds no room in this far stays where it is

/** @typedef {{at: Point, heading: number, driven: number}} Pose `driven` is how much of its leg is behind it. */

/** Simpler than `render/content/poses.py`: trucks whose roads cross may overlap. */
export class TruckPlacer {
  /**
   * @param {DayRecord} record
   * @param {PlaceMap} map
   * @param {Point} size A truck's length and width.
   * @param {boolean} inLine Whether trucks keep clear of each other.
   */
  constructor(record, map, size, inLine) {
    this.record = record;
    this.map = map;
    this.length = size[0];
    this.width = size[1];
    this.inLine = inLine;
    /** @type {Map<RoadLine, RoadLine>} Each leg, with the one before it in front. */
    this.twoLegs = new Map();
  }

  /**
   * By vehicle. Those inside the depot have none.
   * @param {VehicleState[]} states
   */
  posesOf(states) {
    const out = states.flatMap((state, vehicle) => {
      const { span } = state;
      if (!span.node && !isOnTheRoad(span) && span.activity !== "loading") return [];
      const way = this.wayOf(state);
      const rank = isOnTheRoad(span) ? 2 + way.end - way.reach : Number(isWaiting(span));
      return [{ vehicle, span, way, rank }];
    });
    // Those at work come first, then each queue in its order, and then whoever is nearest.
    out.sort((a, b) => a.rank - b.rank || a.span.start - b.span.start);

    /** @type {Map<number, Pose>} */
    const poses = new Map();
    /** @type {Map<number, Pose[]>} */
    const byNode = new Map();
    for (const { vehicle, span, way } of out) {
      const others = byNode.get(span.node) ?? [];
      const pose = this.clearOf(others, way, span.node ? -1 : 1);
      poses.set(vehicle, pose);
      if (this.inLine && (span.node || !isOnTheRoad(span))) byNode.set(span.node, [...others, pose]);
    }
    return this.inLine ? this.pulledOver(poses) : poses;
  }

  /**
   * Two trucks that pass each other pull over. It is gradual, so that neither jumps.
   * @param {Map<number, Pose>} poses
   */
  pulledOver(poses) {
    const room = this.width + TRUCK_GAP;
    /** @type {(vehicle: number, pose: Pose) => [number, Pose]} */
    const pulled = (vehicle, pose) => {
      const [cos, sin] = [Math.cos(pose.heading), Math.sin(pose.heading)];
      let right = 0;
      for (const [otherVehicle, other] of poses) {
        const [x, y] = [other.at[0] - pose.at[0], other.at[1] - pose.at[1]];
        const [ahead, beside] = [x * cos + y * sin, y * cos - x * sin];
        if (other === pose || Math.abs(beside) >= room || Math.abs(ahead) >= this.length) continue;
        const turn = other.heading - pose.heading;
        const near = Math.min((this.length - Math.abs(ahead)) / (this.length / 3), 1);
        // On one line, those that meet both keep to the right.
        const side = Math.abs(beside) > 0.01 ? beside : Math.cos(turn) < 0 ? -1 : vehicle - otherVehicle;
        right -= (Math.sign(side) * (room - Math.abs(beside)) * near * Math.cos(turn) ** 2) / 2;
      }
      right = Math.min(Math.max(right, -room / 2), room / 2);
      return [vehicle, { ...pose, at: [pose.at[0] - right * sin, pose.at[1] + right * cos] }];
    };
    return new Map([...poses].map(([vehicle, pose]) => pulled(vehicle, pose)));
  }

  /**
   * Its road starts with the leg before, as it sets out from where it stood on that one.
   * @param {VehicleState} state
   */
  wayOf({ span, done }) {
    const { roads } = this.record.data.routes[span.route];
    const { from, to } = roads[span.leg];
    const leg = this.map.line(roads[span.leg]);
    const before = span.leg ? this.map.line(roads[span.leg - 1]) : undefined;
    const road = before ? (this.twoLegs.get(leg) ?? new RoadLine([...before.points, ...leg.points])) : leg;
    this.twoLegs.set(leg, road);

    const behind = road.length - leg.length;
    const start = before
      ? before.length - this.shortOf(from, before, before.length)
      : this.shortOf(0, leg, 0);
    const end = Math.max(road.length - (to ? this.shortOf(to, leg, leg.length) : 0), start);
    if (!isOnTheRoad(span)) return { road, behind, end, reach: span.node ? end : start };
    // Away from the ends of its leg it is just where the record has it.
    const driven = leg.reachAt(done);
    const easing =
      eased(start - behind, driven, leg.length) + eased(end - road.length, leg.length - driven, leg.length);
    return { road, behind, end, reach: behind + driven + easing };
  }

  /**
   * How far from an end of a road a truck stands: clear of the ring, or as clear as the road allows.
   * @param {number} node
   * @param {RoadLine} road
   * @param {number} reach Of that end.
   */
  shortOf(node, road, reach) {
    const clear = this.map.layout.radii[node] + this.length / 2 + TRUCK_GAP;
    const aside = distanceBetween(this.map.spots[node], road.at(reach)); // a ring may stand back from its street
    return Math.min(Math.sqrt(Math.max(clear ** 2 - aside ** 2, 0)), road.length / 2);
  }

  /**
   * @param {Pose[]} others
   * @param {{road: RoadLine, behind: number, reach: number}} way
   * @param {number} direction In which it makes room: back from a customer, or on from the depot.
   * @returns {Pose}
   */
  clearOf(others, { road, behind, reach }, direction) {
    /** @type {(tried: number) => Pose} */
    const poseAt = (tried) => ({
      at: road.at(tried),
      heading: road.heading(tried, this.length / 2),
      driven: tried - behind,
    });
    for (let moved = 0; moved < MOST_IN_LINE * this.length; moved += 1) {
      const pose = poseAt(reach + direction * moved);
      if (!others.some((other) => this.overlap(pose, other))) return pose;
    }
    return poseAt(reach);
  }

  /**
   * Each truck is taken as two discs, its cab and its body.
   * @param {Pose} one
   * @param {Pose} other
   */
  overlap(one, other) {
    if (distanceBetween(one.at, other.at) > this.length + TRUCK_GAP) return false;
    /** @type {(pose: Pose) => Point[]} */
    const discs = ({ at: [x, y], heading }) =>
      [-1, 1].map((side) => {
        const offset = (side * (this.length - this.width)) / 2;
        return [x + offset * Math.cos(heading), y + offset * Math.sin(heading)];
      });
    return discs(one).some((a) => discs(other).some((b) => distanceBetween(a, b) < this.width + TRUCK_GAP));
  }
}

/**
 * What is left of an offset at one end of a road of that `length`, after going so far from there.
 * @param {number} offset
 * @param {number} gone
 * @param {number} length
 */
function eased(offset, gone, length) {
  return offset * Math.max(1 - gone / (Math.min(4 * Math.abs(offset), length) || 1), 0);
}
