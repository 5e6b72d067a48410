// The data of the homework page, as `render/pages/homework_page.py` writes it. Quantities are in quanta.

/** @import { MapData } from "../map/types.js" */
/** @import { WordsData } from "../page/words.js" */

/**
 * @typedef {object} Problem
 * @property {string} key What the work is kept under. It differs from one problem to another.
 * @property {string} title
 * @property {string} rules In words.
 * @property {WordsData} words
 * @property {MapData} map
 * @property {number} capacity
 * @property {number} decimals A quantum is 10 to the minus this.
 * @property {number} mostQuanta
 * @property {number | null} mostRoutes
 * @property {Customer[]} customers By node, with the depot first.
 * @property {number[][]} lengths From a node to a node.
 * @property {Timing | null} timing Where times apply.
 * @property {WaysData | null} ways On streets.
 * @property {string} distanceCaption
 * @property {{length: number, caption: string}} paper
 */

/**
 * @typedef {object} Customer
 * @property {string} title For a sentence.
 * @property {string} name For a stop in its row.
 * @property {string} hours
 * @property {number} demand
 * @property {number} leastDrop
 * @property {number} mostVisits
 * @property {number} opens
 * @property {number | null} closes
 * @property {number} stopMinutes
 */

/**
 * @typedef {object} Timing
 * @property {number[][]} minutes From a node to a node.
 * @property {number} loadingStarts
 * @property {number} loadTime Of a full truck.
 * @property {number} unloadTime
 * @property {number | null} shiftEnds
 * @property {number} tolerance
 */

/**
 * See `render/pages/ways.py`.
 * @typedef {object} WaysData
 * @property {number[][]} shapes By piece: x, y, x, y.
 * @property {number[][]} next By piece: those that follow it on some way. -1 is the end.
 * @property {[first: number, turns: string][][]} legs From a node to a node.
 */

/** @typedef {{node: number, quanta: number}} Stop */
/** @typedef {{route: number, position: number}} StopAt Both count from 0. */
/** @typedef {{kind: string, route?: number, node?: number, values: Record<string, string | number>}} Fault */

export {};
