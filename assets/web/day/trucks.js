// A vehicle's picture. On a crowded map it shrinks, becomes a tag with its letter and load, and then a dart.

/** @import { PlaceMap } from "../map/place_map.js" */
/** @import { Point } from "../map/types.js" */
/** @import { Pose } from "./poses.js" */
/** @import { DayRecord } from "./record.js" */
/** @import { VehicleState } from "./types.js" */
import { placedAt } from "../map/drawing.js";
import { setAttributes, sprite, svg } from "../page/dom.js";
import { isWaiting } from "./record.js";

/** @typedef {{name: "truck" | "tag" | "dart", scale: number, size: Point}} TruckForm */

const MOST_TAGS = 80;
const FEW_CUSTOMERS = 45; // with more in sight, there is no room for a whole truck
const FEW_TRUCKS = 9; // more are drawn smaller

/**
 * @param {DayRecord} record
 * @param {PlaceMap} map
 * @returns {TruckForm}
 */
export function truckForm({ data }, { layout, ground, laidOutAt }) {
  const fleet = data.vehicles.length;
  const few = data.customers.length <= FEW_CUSTOMERS * Math.max(laidOutAt ** 2, 1);
  if (layout.radius < 5.5 || (fleet > MOST_TAGS && !layout.roomy))
    return { name: "dart", scale: 1, size: [13, 8] };
  const roomy = layout.roomy || (ground && laidOutAt >= 0.8); // legs wind on streets, so there is room on them
  if (!few || !roomy || fleet > MOST_TAGS) return { name: "tag", scale: 1, size: [18, 18] };
  const scale = ground || fleet > FEW_TRUCKS || laidOutAt < 0.8 ? 0.7 : 1;
  return { name: "truck", scale, size: [46 * scale, 20 * scale] };
}

export class Truck {
  /**
   * @param {DayRecord} record
   * @param {string} name
   * @param {TruckForm} form
   */
  constructor(record, name, form) {
    this.record = record;
    this.form = form;
    const whole = form.name === "truck";
    const picture = sprite(form.name, { truck: 52, tag: 20, dart: 15 }[form.name]);
    this.load = whole
      ? svg("rect", { x: -20, y: -7, height: 14, fill: "currentColor" })
      : svg("rect", { x: -6, y: 4, height: 2.5, class: "paper" });
    this.body = svg("g", {}, picture, ...(form.name === "dart" ? [] : [this.load]));
    const size = whole ? (name.length > 1 ? 10 : 13) * form.scale ** 0.6 : name.length > 1 ? 8.5 : 10;
    this.letter = svg("text", { class: "bold paper", "font-size": size, y: whole ? 0 : -2 }, name);
    this.sign = svg("g");
    this.trouble = "";
    this.element = svg(
      "g",
      { class: "truck" },
      this.body,
      ...(form.name === "dart" ? [] : [this.letter]),
      this.sign,
    );
  }

  /**
   * @param {VehicleState} state
   * @param {Pose | undefined} pose
   */
  draw({ span, cargo }, pose) {
    setAttributes(this.element, { display: pose ? "inline" : "none" });
    if (!pose) return;
    const { name, scale } = this.form;
    const whole = name === "truck";
    const degrees = name === "tag" ? 0 : ((180 * pose.heading) / Math.PI).toFixed(1);
    /** @type {(ahead: number) => string} */
    const along = (ahead) =>
      `translate(${[Math.cos, Math.sin].map((part) => (ahead * scale * part(pose.heading)).toFixed(1))})`;

    setAttributes(this.element, { transform: `translate(${pose.at.map((each) => each.toFixed(2))})` });
    setAttributes(this.body, {
      transform: `rotate(${degrees}) scale(${scale})`,
      color: this.record.shades(span.route).strong,
    });
    setAttributes(this.load, { width: Math.ceil(((whole ? 20 : 12) * cargo) / this.record.data.capacity) });
    if (whole) {
      setAttributes(this.letter, { transform: along(11.5) });
      setAttributes(this.sign, { transform: along(-11) });
    }

    const trouble = span.broken ? "broken" : whole && isWaiting(span) ? "waiting" : "";
    if (trouble === this.trouble) return;
    this.trouble = trouble;
    const [size, colour] = span.broken
      ? [whole ? 24 * scale : 16, "var(--danger)"]
      : [16 * scale, "var(--ink)"];
    this.sign.replaceChildren(
      ...(trouble ? [placedAt([0, whole ? 0 : -16], sprite(trouble, size, colour))] : []),
    );
  }
}
