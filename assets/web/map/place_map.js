// The map that every page has: its zoom, and where places and roads are on it.

/** @import { MapData, Point, Road } from "./types.js" */
/** @import { Words } from "../page/words.js" */
import { byId, setText } from "../page/dom.js";
import { followGestures } from "./gestures.js";
import { drawScale, StreetGround } from "./ground.js";
import { distanceBetween, pointsOf, RoadLine } from "./road_line.js";

const [LEAST_ZOOM, MOST_ZOOM, ZOOM_STEP] = [0.1, 100, 1.5];
const PAN_STEP = 80;
const BUTTON_CLEARANCE = 40; // from the middle of a ring, so that its label shows too
const ROAD_DETAIL = 3; // the points of a road are at least this many pixels apart
const LEAST_TARGET = matchMedia("(pointer: coarse)").matches ? 20 : 9;

/**
 * Points are in pixels from the middle of the places. They change with the zoom, but not with a pan.
 * A page draws into the groups of `map.html`, again whenever `onLayout` is called.
 */
export class PlaceMap {
  /**
   * @param {MapData} data
   * @param {Words} words
   * @param {{onLayout: () => void, onTap: (point: Point) => void}} listeners
   */
  constructor(data, words, { onLayout, onTap }) {
    this.data = data;
    this.words = words;
    this.onLayout = onLayout;
    this.element = byId("map-surface");
    this.ground = data.ground && new StreetGround(data.ground);
    this.layout = data.layouts[0];
    this.zoom = 1;
    this.laidOutAt = 0;
    /** @type {Point} From the middle of the element to that of the places. */
    this.offset = [0, 0];
    this.fitted = true;
    /** @type {Point[]} By node. */
    this.spots = [];
    /** @type {WeakMap<Road, RoadLine>} */
    this.lines = new WeakMap();
    this.frame = 0;

    setText(byId("map-note"), data.note);
    byId("zoom-in").onclick = () => this.zoomBy(ZOOM_STEP);
    byId("zoom-out").onclick = () => this.zoomBy(1 / ZOOM_STEP);
    byId("fit").onclick = () => this.fit();
    followGestures(this.element, {
      tap: ([x, y]) => onTap([x - this.offset[0], y - this.offset[1]]),
      pan: (x, y) => this.panBy(x, y),
      zoom: (factor, point) => this.zoomBy(factor, point),
    });
  }

  /** Draw it for the first time, and keep it fitted to its element. */
  start() {
    this.fit();
    this.draw();
    new ResizeObserver(() => (this.fitted ? this.fit() : this.drawSoon())).observe(this.element);
  }

  /** For `onKeys`. */
  get keys() {
    return {
      f: () => this.fit(),
      "ctrl+left": () => this.panBy(PAN_STEP, 0),
      "ctrl+right": () => this.panBy(-PAN_STEP, 0),
      "ctrl+up": () => this.panBy(0, PAN_STEP),
      "ctrl+down": () => this.panBy(0, -PAN_STEP),
    };
  }

  /** Show every place. If the buttons in the corner would hide one, the map keeps above them. */
  fit() {
    const [map, buttons] = [this.element, byId("zoom-out")].map((each) => each.getBoundingClientRect());
    const left = buttons.left - (map.left + map.width / 2) - BUTTON_CLEARANCE;
    const top = buttons.top - (map.top + map.height / 2) - BUTTON_CLEARANCE;
    const zoom = this.zoomToFit(map.width, map.height);
    const hidesOne = this.data.places.some(({ at: [x, y] }) => x * zoom > left && y * zoom > top);
    const strip = hidesOne ? map.bottom - buttons.top : 0;
    this.zoom = this.zoomToFit(map.width, map.height - strip);
    this.offset = [0, -strip / 2];
    this.fitted = true;
    this.drawSoon();
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  zoomToFit(width, height) {
    const { margin, size } = this.data;
    const margins = 2 * Math.min(margin, width / 8, height / 7);
    return Math.max(Math.min((width - margins) / size[0], (height - margins) / size[1]), LEAST_ZOOM);
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  panBy(x, y) {
    [this.offset, this.fitted] = [[this.offset[0] + x, this.offset[1] + y], false];
    this.drawSoon();
  }

  /**
   * @param {number} factor
   * @param {Point} about It stays where it is. It is measured from the middle of the element.
   */
  zoomBy(factor, about = [0, 0]) {
    const zoom = Math.min(Math.max(this.zoom * factor, LEAST_ZOOM), MOST_ZOOM);
    const growth = zoom / this.zoom - 1;
    this.zoom = zoom;
    this.panBy((this.offset[0] - about[0]) * growth, (this.offset[1] - about[1]) * growth);
  }

  /**
   * Move a point to the middle, if it is out of sight.
   * @param {Point} point
   */
  bringIntoSight(point) {
    const [x, y] = [point[0] + this.offset[0], point[1] + this.offset[1]];
    const { clientWidth: width, clientHeight: height } = this.element;
    if (Math.abs(x) > width / 2 || Math.abs(y) > height / 2) this.panBy(-x, -y);
  }

  /**
   * The place at a point, if there is one.
   * @param {Point} point
   */
  nodeAt(point) {
    const gaps = this.spots.map((spot) => distanceBetween(spot, point));
    const node = gaps.indexOf(Math.min(...gaps));
    return gaps[node] <= Math.max(this.layout.radii[node] + 3, LEAST_TARGET) ? node : undefined;
  }

  /** The width of a strong line. */
  get lineWidth() {
    const { numbered, roomy } = this.layout;
    return this.ground ? (numbered ? 2.4 : 1.4) : roomy ? 3 : numbered ? 2 : 1;
  }

  /** @param {Road} road */
  line(road) {
    const line = this.lines.get(road) ?? (road.points ? this.alongStreets(road) : this.straight(road));
    this.lines.set(road, line);
    return line;
  }

  /** @param {Road} road */
  straight({ from, to, aside = 0 }) {
    const ends = [this.spots[from], this.spots[to]];
    const shift = (aside * this.layout.radius) / (distanceBetween(ends[0], ends[1]) || 1);
    const [right, down] = [(ends[0][1] - ends[1][1]) * shift, (ends[1][0] - ends[0][0]) * shift];
    return new RoadLine(ends.map(([x, y]) => [x + right, y + down]));
  }

  /** @param {Road} road */
  alongStreets({ points = [], lanes = [], shares = [] }) {
    const lane = this.layout.numbered ? this.lineWidth + 0.9 : 0.6;
    const middles = pointsOf(points.map((each) => each * this.laidOutAt));
    const kept = [0];
    for (let n = 1; n < middles.length; n++) {
      const gap = distanceBetween(middles[kept[kept.length - 1]], middles[n]);
      if (gap >= ROAD_DETAIL || n === middles.length - 1) kept.push(n);
    }
    return new RoadLine(
      kept.map((n) => [
        middles[n][0] + lane * (lanes[2 * n] ?? 0),
        middles[n][1] + lane * (lanes[2 * n + 1] ?? 0),
      ]),
      shares.length ? kept.map((n) => shares[n]) : [],
    );
  }

  drawSoon() {
    this.frame ||= requestAnimationFrame(() => this.draw());
  }

  draw() {
    const { zoom, element, offset } = this;
    cancelAnimationFrame(this.frame);
    this.frame = 0;
    const pan = `translate(${element.clientWidth / 2 + offset[0]} ${element.clientHeight / 2 + offset[1]})`;
    for (const sheet of element.querySelectorAll(".pans")) sheet.setAttribute("transform", pan);
    if (zoom !== this.laidOutAt) this.layOut();
    this.ground?.draw(this, pan);
  }

  layOut() {
    const { data, zoom } = this;
    this.laidOutAt = zoom;
    this.layout = data.layouts.findLast((layout) => layout.zoom <= zoom) ?? data.layouts[0];
    this.spots = data.places.map(({ at }) => [at[0] * zoom, at[1] * zoom]);
    for (const [node, x, y] of this.layout.nudges) {
      this.spots[node] = [this.spots[node][0] + x, this.spots[node][1] + y];
    }
    this.lines = new WeakMap();
    if (data.metres) drawScale(this.words, data.metres / zoom);
    this.onLayout();
  }
}
