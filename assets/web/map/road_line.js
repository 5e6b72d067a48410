// A road as it lies on the screen.

/** @import { Point } from "./types.js" */
import { countWhile } from "../page/sorted.js";

/**
 * @param {Point} a
 * @param {Point} b
 */
export function distanceBetween(a, b) {
  return Math.hypot(b[0] - a[0], b[1] - a[1]);
}

/** @param {number[]} numbers x, y, x, y and so on. */
export function pointsOf(numbers) {
  return Array.from(
    { length: numbers.length / 2 },
    (_, n) => /** @type {Point} */ ([numbers[2 * n], numbers[2 * n + 1]]),
  );
}

/** @param {Point[]} points */
export function pathThrough(points) {
  return `M${points.map(([x, y]) => `${x.toFixed(1)} ${y.toFixed(1)}`).join(" ")}`;
}

/** A line through two or more points, measured along its length. A reach is a distance along it. */
export class RoadLine {
  /**
   * @param {Point[]} points
   * @param {number[]} shares Of the driving time, up to each point. Without them the speed is even.
   */
  constructor(points, shares = []) {
    this.points = points;
    this.shares = shares;
    this.length = 0;
    this.reaches = points.map((point, n) => {
      this.length += n ? distanceBetween(points[n - 1], point) : 0;
      return this.length;
    });
  }

  /**
   * The point that far along, or the nearer end.
   * @param {number} reach
   * @returns {Point}
   */
  at(reach) {
    const next = countWhile(this.reaches, (each) => each <= reach);
    if (next === 0 || next === this.points.length) return this.points[Math.max(next - 1, 0)];
    const [[x1, y1], [x2, y2]] = this.points.slice(next - 1);
    const share = (reach - this.reaches[next - 1]) / (this.reaches[next] - this.reaches[next - 1]);
    return [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share];
  }

  /**
   * How far along a vehicle is after that share of the driving time.
   * @param {number} share
   */
  reachAt(share) {
    const { shares, reaches } = this;
    const next = countWhile(shares, (each) => each <= share);
    if (next === 0 || next === shares.length) return this.length * share;
    const part = (share - shares[next - 1]) / (shares[next] - shares[next - 1]);
    return reaches[next - 1] + (reaches[next] - reaches[next - 1]) * part;
  }

  /**
   * The direction, in radians, of a vehicle whose two axles are both on the road.
   * @param {number} reach
   * @param {number} wheelbase
   */
  heading(reach, wheelbase) {
    const [[x1, y1], [x2, y2]] = [this.at(reach - wheelbase / 2), this.at(reach + wheelbase / 2)];
    return Math.atan2(y2 - y1, x2 - x1);
  }

  /** An SVG path of it, or of as much as lies before `reach`. */
  path(reach = this.length) {
    const passed = countWhile(this.reaches, (each) => each < reach);
    return pathThrough([...this.points.slice(0, passed), this.at(reach)]);
  }

  /**
   * An SVG path of an arrowhead at its middle.
   * @param {number} size
   */
  arrowhead(size) {
    const [[x1, y1], [x2, y2]] = [this.at((this.length - size) / 2), this.at((this.length + size) / 2)];
    const [acrossX, acrossY] = [0.44 * (y1 - y2), 0.44 * (x2 - x1)];
    return pathThrough([
      [x2, y2],
      [x1 + acrossX, y1 + acrossY],
      [x1 - acrossX, y1 - acrossY],
    ]);
  }
}
