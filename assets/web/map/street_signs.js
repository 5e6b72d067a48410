// Street names and one-way arrows, on a map that is zoomed in far enough to have room for them.

/** @import { PlaceMap } from "./place_map.js" */
/** @import { Point, SignsData } from "./types.js" */
import { svg } from "../page/dom.js";
import { distanceBetween } from "./road_line.js";

const LETTER_WIDTH = 6;
const LEAST_ARROW_ROOM = 26;
const MOST_SIGNS = 250;
const LABEL_REACH = 42; // from its middle, roughly

/**
 * Those in sight. Each keeps clear of rings, of labels and of the signs of longer streets.
 * @param {PlaceMap} map
 * @param {SignsData} signs
 */
export function drawStreetSigns({ zoom, offset, element, spots, layout }, signs) {
  if (zoom < signs.arrowsFrom) return [];
  const [width, height] = [element.clientWidth, element.clientHeight];
  /** @type {(point: Point) => boolean} */
  const inSight = ([x, y]) => Math.abs(x + offset[0]) < width / 2 && Math.abs(y + offset[1]) < height / 2;
  /** @type {{at: Point, reach: number}[]} */
  const taken = spots.filter(inSight).map((at) => ({ at, reach: layout.radius }));
  for (const [node, , x, y] of layout.labels) {
    if (inSight(spots[node]))
      taken.push({ at: [spots[node][0] + x, spots[node][1] + y + 15], reach: LABEL_REACH });
  }
  /** @type {(at: Point, reach: number) => boolean} */
  const takeIfFree = (at, reach) =>
    taken.every((other) => distanceBetween(at, other.at) > reach + other.reach) &&
    taken.push({ at, reach }) > 0;

  const named = new Set([""]);
  const drawn = [];
  for (const [x, y, degrees, length, nameNumber, oneWay] of signs.spots) {
    /** @type {Point} */
    const at = [x * zoom, y * zoom];
    if (!inSight(at) || length * zoom < LEAST_ARROW_ROOM) continue;
    const name = signs.names[nameNumber];
    const long = LETTER_WIDTH * name.length;
    if (
      zoom >= signs.namesFrom &&
      !named.has(name) &&
      long < length * zoom + 30 &&
      takeIfFree(at, long / 2)
    ) {
      named.add(name);
      drawn.push(
        svg("text", { transform: `translate(${at}) rotate(${((degrees + 270) % 180) - 90})` }, name),
      );
    } else if (oneWay && takeIfFree(at, 6)) {
      drawn.push(
        svg("path", { d: "M-4 0H4M1 -2L4 0L1 2", transform: `translate(${at}) rotate(${degrees})` }),
      );
    }
    if (drawn.length === MOST_SIGNS) break;
  }
  return drawn;
}
