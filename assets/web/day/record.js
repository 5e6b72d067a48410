// Looking up the state of the day at a time. It only reads what Python recorded.

/** @import { Customer, DayData, Span, VehicleState, Visit } from "./types.js" */
import { countWhile } from "../page/sorted.js";
import { Words } from "../page/words.js";

// Times are floats, so a share that is exactly 5/40 on paper may fall just short and be rounded down.
const ROUNDING_ERROR = 1e-11;

/** @param {Span} span */
export function isOnTheRoad(span) {
  return span.activity === "driving" || span.activity === "blocked";
}

/** @param {Span} span */
export function isWaiting(span) {
  return ["queueing", "waiting", "blocked", "early"].includes(span.activity);
}

export class DayRecord {
  /** @param {DayData} data */
  constructor(data) {
    this.data = data;
    this.words = new Words(data.words, data.decimals);
  }

  /**
   * It mirrors `sim/state.py`. What ends at `time` is over.
   * @param {number} vehicle
   * @param {number} time
   * @returns {VehicleState}
   */
  vehicleAt(vehicle, time) {
    const { spans } = this.data.vehicles[vehicle];
    const next = countWhile(spans, (each) => each.start <= time);
    const span = spans[next - 1];
    const [before, after] = span.done;
    const length = (spans[next]?.start ?? Number.POSITIVE_INFINITY) - span.start;
    const done = before + ((after - before) * (time - span.start)) / length;
    const moved = Math.floor(span.moves * Math.min(done * (1 + ROUNDING_ERROR), 1));
    return span.activity === "loading"
      ? { span, done, cargo: span.cargo + moved, delivered: span.delivered }
      : { span, done, cargo: span.cargo - moved, delivered: span.delivered + moved };
  }

  /**
   * The share of a delivery that has been unloaded.
   * @param {Visit} visit
   * @param {number} time
   */
  unloaded(visit, time) {
    if (time <= visit.start || time >= visit.end) return Number(time >= visit.end);
    const { span, delivered } = this.vehicleAt(this.data.routes[visit.route].vehicle, time);
    return (delivered - span.delivered) / visit.quanta;
  }

  /**
   * How a customer stands with its window: "shut", "open", "overdue", "late", or "" with nothing to say.
   * @param {Customer} customer
   * @param {number} time
   */
  standing({ window, visits }, time) {
    if (!window) return "";
    const [opens, closes] = window;
    if (time < opens) return "shut";
    if (closes === null || time <= closes) return "open";
    const late = visits.filter((visit) => visit.late);
    if (!late.length) return "";
    return late.some((visit) => visit.arrives <= time) ? "late" : "overdue";
  }

  /** @param {number} route An index, or -1 for none. */
  shades(route) {
    const { palette } = this.data.map;
    return palette[this.data.routes[route]?.colour ?? palette.length - 1];
  }
}
