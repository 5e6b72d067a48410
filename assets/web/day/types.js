// The data of a day, as `render/pages/day_page.py` writes it. Times are minutes, and quantities are quanta.

/** @import { MapData, Road } from "../map/types.js" */
/** @import { WordsData } from "../page/words.js" */

/**
 * @typedef {object} DayData
 * @property {WordsData} words
 * @property {MapData} map
 * @property {number} start Where the page opens.
 * @property {number} end
 * @property {number | null} shiftEnds
 * @property {number} capacity
 * @property {number} decimals Of a quantum.
 * @property {Record<string, string>} figures
 * @property {Vehicle[]} vehicles
 * @property {Customer[]} customers The first is node 1.
 * @property {{time: number, text: string, alarming?: boolean}[]} events
 * @property {boolean} traced Whether legs stay strong once they are driven.
 * @property {{colour: number, vehicle: number, roads: Road[], arrivals: number[]}[]} routes
 * @property {{time: number, route: number, leg: number, before: Road, givenUp: Road, taken: Road}[]} detours
 * @property {{start: number, end: number, until: string, points: number[]}[]} closures
 */

/** @typedef {{name: string, home: string, notes: string[], spans: Span[]}} Vehicle */

/**
 * An unbroken stretch of time on one task, as in `sim/spans.py`. It ends where the next one starts.
 * @typedef {object} Span
 * @property {number} start
 * @property {string} activity
 * @property {string} doing The activity in words.
 * @property {number} route An index, or -1 for a vehicle that has had none.
 * @property {number} leg
 * @property {number} node Where the leg ends.
 * @property {number} cargo As the task begins.
 * @property {number} delivered Likewise.
 * @property {number} moves What is loaded or unloaded.
 * @property {[before: number, after: number]} done The share of the task.
 * @property {boolean} [broken]
 */

/**
 * @typedef {object} Customer
 * @property {string} name
 * @property {string} title
 * @property {string[]} notes
 * @property {[opens: number, closes: number | null] | null} window
 * @property {Visit[]} visits
 */

/**
 * One delivery. Goods move from `start` to `end`, and `late` says how late it came.
 * @typedef {{route: number, quanta: number, arrives: number, start: number, end: number, late?: string}} Visit
 */

/** @typedef {{span: Span, done: number, cargo: number, delivered: number}} VehicleState */

/** @typedef {{vehicle?: number, node?: number}} Chosen The vehicle or the customer whose details show. */

export {};
