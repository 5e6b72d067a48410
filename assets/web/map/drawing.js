// What is drawn on a map: lines, rings and the depot. Each function returns an SVG element.

/** @import { PlaceMap } from "./place_map.js" */
/** @import { Point, Road, Shades } from "./types.js" */
import { sprite, svg } from "../page/dom.js";

const RING_HOLE = 0.62; // of the radius

/**
 * One delivery's part of a ring. Its size is in any unit, and it is filled from 0 to 1.
 * @typedef {{shades: Shades, size: number, filled: number}} Slice
 */

/**
 * @param {Point} point
 * @param {Element[]} parts
 */
export function placedAt([x, y], ...parts) {
  return svg("g", { transform: `translate(${x.toFixed(1)} ${y.toFixed(1)})` }, ...parts);
}

/**
 * @param {PlaceMap} map
 * @param {Road[]} roads
 * @param {{colour: string, width: number, arrows?: boolean, dashed?: boolean}} look
 */
export function drawRoads(map, roads, { colour, width, arrows = false, dashed = false }) {
  const lines = roads.map((road) => map.line(road));
  const d = lines.map((line) => line.path()).join("");
  const group = svg(
    "g",
    {},
    svg("path", { class: dashed ? "road dashed" : "road", d, stroke: colour, "stroke-width": width }),
  );
  if (arrows && map.layout.numbered) {
    const size = map.layout.roomy ? 10 : 7;
    const long = lines.filter((line) => line.length > 2 * map.layout.radius + 2.5 * size);
    group.append(svg("path", { d: long.map((line) => line.arrowhead(size)).join(""), fill: colour }));
  }
  return group;
}

/**
 * A customer: a ring with a slice for each delivery, which is pale until it is filled.
 * @param {PlaceMap} map
 * @param {number} node
 * @param {Slice[]} slices
 */
export function drawRing(map, node, slices, { shut = false } = {}) {
  const { palette, places } = map.data;
  const radius = map.layout.radii[node];
  const hole = radius > 5 ? RING_HOLE * radius : 0;
  const rim = radius - Math.max(0.1 * radius, 1);
  const shown = slices.length ? slices : [{ shades: palette[palette.length - 1], size: 1, filled: 0 }];
  const total = shown.reduce((sum, slice) => sum + slice.size, 0);
  const gap = shown.length > 1 && shown.length < 16 && radius > 7 ? 0.12 / radius : 0;

  const ring = placedAt(map.spots[node], svg("circle", { class: "paper", r: radius }));
  ring.dataset.node = String(node);
  let start = 0;
  for (const { shades, size, filled } of shown) {
    const turns = Math.max(size / total - gap, size / total / 2);
    ring.append(sector(hole, radius, start + gap, turns, shades.strong));
    if (filled < 1)
      ring.append(sector(hole, rim, start + gap + filled * turns, (1 - filled) * turns, shades.slice));
    start += size / total;
  }
  if (shut) {
    const band = { r: (radius + hole) / 2, "stroke-width": radius - hole + 0.5, pathLength: 100 };
    ring.append(svg("circle", { class: "shut", ...band }));
  }
  if (map.layout.numbered) {
    const { id } = places[node];
    const size = Math.min(0.62 * (2 * hole + 2), (2 * hole + 1) / (0.6 * id.length), 13);
    if (size >= 6.5) ring.append(svg("text", { class: "bold", "font-size": size.toFixed(1) }, id));
  }
  return ring;
}

/**
 * Part of a ring, measured in turns, clockwise from the top.
 * @param {number} inner
 * @param {number} outer
 * @param {number} start
 * @param {number} turns
 * @param {string} fill
 */
function sector(inner, outer, start, turns, fill) {
  /** @type {(radius: number, share: number) => string} */
  const at = (radius, share) => {
    const angle = 2 * Math.PI * (start + share * turns);
    return `${(radius * Math.sin(angle)).toFixed(2)} ${(-radius * Math.cos(angle)).toFixed(2)}`;
  };
  // In thirds, as an arc of a whole or a half turn is badly told by its two ends.
  const out = [1 / 3, 2 / 3, 1].map((share) => `A${outer} ${outer} 0 0 1 ${at(outer, share)}`);
  const back = [2 / 3, 1 / 3, 0].map((share) => `A${inner} ${inner} 0 0 0 ${at(inner, share)}`);
  return svg("path", { d: `M${at(outer, 0)}${out.join("")}L${at(inner, 1)}${back.join("")}Z`, fill });
}

/** @param {PlaceMap} map */
export function drawDepot(map) {
  const depot = placedAt(map.spots[0], sprite("depot", 2 * map.layout.radii[0]));
  depot.dataset.node = "0";
  return depot;
}

/**
 * A circle round a place.
 * @param {PlaceMap} map
 * @param {number} node
 */
export function drawMark(map, node, colour = "currentColor") {
  const r = map.layout.radii[node] * (node ? 1 : 1.25) + 4;
  return placedAt(map.spots[node], svg("circle", { class: "mark", r, stroke: colour }));
}
