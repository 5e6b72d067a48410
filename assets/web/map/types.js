// The data of a map, as `render/pages/page_map.py` writes it. Its unit is a pixel at a zoom of 1.

/** @typedef {[x: number, y: number]} Point */
/** @typedef {[text: string, size: number, bold: boolean, colour: string]} LabelRow */
/** @typedef {{strong: string, line: string, slice: string, bar: string}} Shades */

/**
 * @typedef {object} MapData
 * @property {Point} size Of what has to be in sight. Its middle is 0.
 * @property {number} margin
 * @property {number | null} metres In a unit, on a map of latitudes and longitudes.
 * @property {string} note Such as the credit for the streets.
 * @property {Shades[]} palette The colours of routes, and last that of no route.
 * @property {{at: Point, id: string, label: Record<string, LabelRow[]>}[]} places By node. 0 is the depot.
 * @property {Layout[]} layouts
 * @property {GroundData | null} ground
 */

/**
 * Rings and labels, in pixels, from one zoom up to that of the next layout.
 * @typedef {object} Layout
 * @property {number} zoom
 * @property {number} radius The usual one.
 * @property {number[]} radii By node.
 * @property {boolean} numbered Whether a ring is large enough for its id.
 * @property {boolean} roomy
 * @property {[node: number, x: number, y: number][]} nudges
 * @property {[node: number, form: string, x: number, y: number][]} labels
 */

/**
 * @typedef {object} GroundData
 * @property {number} grid Steps of a path to a unit.
 * @property {string} land
 * @property {[path: string, colour: string][]} fills
 * @property {string[]} paths
 * @property {{zoom: number, strokes: [path: number, colour: string, width: number][]}[]} zooms
 * @property {SignsData} signs
 * @property {number[]} kerbs Where each place joins its street: x, y, x, y.
 */

/**
 * @typedef {object} SignsData
 * @property {number} namesFrom A zoom.
 * @property {number} arrowsFrom Likewise.
 * @property {string[]} names
 * @property {[x: number, y: number, degrees: number, length: number, name: number, oneWay: number][]} spots
 */

/**
 * The road of a leg: straight, or else through `points`. Lists of points run x, y, x, y.
 * @typedef {object} Road
 * @property {number} from
 * @property {number} to
 * @property {number} [aside] To the right of the straight line, in radii of a ring.
 * @property {number[]} [points]
 * @property {number[]} [lanes] From each point to its lane, in widths of a lane.
 * @property {number[]} [shares] Of the driving time, up to each point.
 */

export {};
