// The timeline: a row for each vehicle, under a slider that sets the time.

/** @import { Playback } from "./playback.js" */
/** @import { DayRecord } from "./record.js" */
/** @import { Span } from "./types.js" */
import { placedAt } from "../map/drawing.js";
import { byId, setAttributes, sprite, svg } from "../page/dom.js";
import { isWaiting } from "./record.js";

const GUTTER = 34; // for the vehicles' names; `timeline.css` sets the slider as far in
const [LEAST_ROW, MOST_ROW] = [15, 30];
const TICKS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440];

export class Timeline {
  /**
   * @param {DayRecord} record
   * @param {Playback} playback
   * @param {(vehicle: number) => void} choose
   */
  constructor(record, playback, choose) {
    this.record = record;
    this.playback = playback;
    this.width = 1;
    this.row = LEAST_ROW;
    this.highlight = svg("rect", { class: "chosen-row", width: "100%", rx: 4 });
    /** @type {number | undefined} */
    this.chosen = undefined;
    this.slider = /** @type {HTMLInputElement} */ (byId("time"));
    this.slider.max = String(playback.end);
    // A slider keeps fewer digits than a number has, so its end may fall just short of the day's.
    this.slider.oninput = () =>
      playback.pauseAt(
        this.slider.valueAsNumber > playback.end - 1e-9 ? playback.end : this.slider.valueAsNumber,
      );

    const rows = byId("rows");
    /** @param {MouseEvent} event */
    const press = (event) => {
      const box = rows.getBoundingClientRect();
      const [x, vehicle] = [event.clientX - box.x - GUTTER, Math.floor((event.clientY - box.y) / this.row)];
      if (x >= 0) playback.pauseAt((x / this.width) * playback.end);
      else if (event.type === "click" && vehicle < record.data.vehicles.length) choose(vehicle);
    };
    rows.onclick = press;
    rows.onmousemove = (event) => event.buttons === 1 && press(event);
    new ResizeObserver(() => this.layOut()).observe(byId("timeline"));
  }

  /** @param {number} time */
  x(time) {
    return GUTTER + (this.width * Math.min(time, this.playback.end)) / (this.playback.end || 1);
  }

  layOut() {
    const { vehicles, customers, routes, closures, shiftEnds } = this.record.data;
    const scroller = byId("rows-scroller");
    this.row = Math.min(Math.max(Math.floor(scroller.clientHeight / vehicles.length), LEAST_ROW), MOST_ROW);
    byId("rows").setAttribute("height", String(this.row * vehicles.length));
    this.width = Math.max(scroller.clientWidth - GUTTER - 8, 1);
    this.slider.style.width = `${this.width + 16}px`;

    const ticks = this.ticks();
    byId("axis").replaceChildren(
      ...ticks
        .filter((time) => this.x(time) < this.width + GUTTER - 12)
        .map((time) => svg("text", { x: this.x(time), y: 8 }, this.record.words.clock(time))),
      ...closures.map(({ start, end }) =>
        svg("rect", {
          class: "closed",
          x: this.x(start),
          y: 22,
          width: this.x(end) - this.x(start),
          height: 3,
        }),
      ),
    );
    const shifts = shiftEnds !== null && shiftEnds <= this.playback.end ? [shiftEnds] : [];
    const late = customers.flatMap(({ visits }) => visits.filter((visit) => visit.late));
    byId("rows").replaceChildren(
      this.highlight,
      ...ticks.map((time) => svg("rect", { class: "tick", x: this.x(time), width: 1, height: "100%" })),
      ...shifts.map((time) =>
        svg("line", { class: "shift dashed", x1: this.x(time), x2: this.x(time), y2: "100%" }),
      ),
      ...vehicles.map((_, vehicle) => this.drawRow(vehicle)),
      ...late.map(({ route, arrives }) =>
        placedAt(
          [this.x(arrives) - 5, (routes[route].vehicle + 0.5) * this.row],
          sprite("late", 13, "var(--danger)"),
        ),
      ),
    );
    this.draw(this.chosen);
    this.drawPlayhead();
  }

  ticks() {
    const { end } = this.playback;
    const least = (end * (7 * this.record.words.clock(end).length + 44)) / this.width;
    const step = TICKS.find((tick) => tick >= least) ?? 1440 * Math.ceil(least / 1440);
    return Array.from({ length: Math.floor(end / step) + 1 }, (_, n) => n * step);
  }

  /** @param {number} vehicle */
  drawRow(vehicle) {
    const { name, spans } = this.record.data.vehicles[vehicle];
    const fill = this.record.shades(spans[0].route).strong;
    const row = placedAt([0, (vehicle + 0.5) * this.row], svg("text", { x: GUTTER / 2 - 2, fill }, name));
    let left = this.x(0);
    spans.slice(1).forEach((next, n) => {
      const right = this.x(next.start);
      // The stop time and the unloading that follows it make one block.
      const goesOn = spans[n].activity === "stopping" && next.activity === "unloading";
      if ((goesOn && !spans[n].broken && !next.broken) || right - left < 0.5) return;
      row.append(...this.drawBlock(spans[n], left, right - left));
      left = right;
    });
    return row;
  }

  /**
   * @param {Span} span
   * @param {number} x
   * @param {number} width
   */
  drawBlock(span, x, width) {
    const tall = Math.max(0.74 * this.row, 12);
    const shades = this.record.shades(span.route);
    /** @type {(height: number, fill: string, rx?: number) => SVGElement} */
    const block = (height, fill, rx = 0) => svg("rect", { x, y: -height / 2, width, height, fill, rx });
    if (span.broken) return [block(tall, "url(#stripes)")];
    if (span.activity === "driving") return [block(0.36 * tall, shades.bar)];
    if (span.activity === "loading") return [block(tall, "var(--idle)", 3)];
    if (span.activity === "early") return [svg("line", { class: "early dashed", x1: x, x2: x + width })];
    if (isWaiting(span)) return [block(2, "currentColor")];
    const { id } = this.record.data.map.places[span.node];
    const text = 6.5 * id.length + 3 <= width ? [svg("text", { class: "paper", x: x + width / 2 }, id)] : [];
    return [block(tall, shades.strong, 3), ...text];
  }

  drawPlayhead() {
    byId("playhead").style.transform = `translateX(${this.x(this.playback.time) - 1}px)`;
  }

  /** @param {number | undefined} chosen A vehicle. */
  draw(chosen) {
    const { time } = this.playback;
    this.slider.valueAsNumber = time;
    setAttributes(this.slider, { "aria-valuetext": this.record.words.clock(time) });
    setAttributes(this.highlight, {
      y: (chosen ?? 0) * this.row,
      height: chosen === undefined ? 0 : this.row,
    });
    if (chosen !== this.chosen && chosen !== undefined)
      byId("rows-scroller").scrollTop = (chosen - 1) * this.row;
    this.chosen = chosen;
  }
}
