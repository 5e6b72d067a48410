// The side panel: the headline figures, the vehicles, and the events round the present time.

/** @import { Playback } from "./playback.js" */
/** @import { DayRecord } from "./record.js" */
/** @import { VehicleState } from "./types.js" */
import { badge, byId, html, setAttributes, setText } from "../page/dom.js";
import { countWhile } from "../page/sorted.js";

export class VehicleList {
  /**
   * @param {DayRecord} record
   * @param {(vehicle: number) => void} choose
   */
  constructor(record, choose) {
    const { vehicles, figures, capacity, decimals } = record.data;
    this.record = record;
    this.rows = vehicles.map(({ name }, vehicle) => {
      const letter = badge(name, "");
      const doing = html("span", { class: "doing" });
      const load = html("span");
      const gauge = html("span", { class: "gauge" }, load);
      const cargo = html("span", { class: "cargo soft" });
      const button = html("button", { type: "button", class: "row" }, letter, doing, gauge, cargo);
      button.onclick = () => choose(vehicle);
      // Room for the widest cargo, so that the gauges keep still.
      cargo.style.width = `${String(capacity).length + Math.sign(decimals)}ch`;
      return { button, letter, doing, gauge, load, cargo, shown: "" };
    });
    byId("vehicles").append(...this.rows.map((row) => row.button));
    setText(byId("vehicle-count"), record.words.say("day.vehicles", { count: vehicles.length }));
    for (const element of document.querySelectorAll("[data-figure]")) {
      setText(element, figures[element.getAttribute("data-figure") ?? ""]);
    }
  }

  /**
   * @param {VehicleState[]} states
   * @param {number | undefined} chosen
   */
  draw(states, chosen) {
    const { record } = this;
    setText(byId("delivered"), record.words.amount(states.reduce((sum, state) => sum + state.delivered, 0)));
    states.forEach(({ span, cargo }, vehicle) => {
      const row = this.rows[vehicle];
      const shown = `${span.start} ${cargo} ${vehicle === chosen}`;
      if (shown === row.shown) return;
      row.shown = shown;
      const shades = record.shades(span.route);
      setAttributes(row.button, { "aria-pressed": String(vehicle === chosen), title: span.doing });
      setText(row.doing, span.doing);
      setText(row.cargo, record.words.amount(cargo));
      row.doing.classList.toggle("alarming", Boolean(span.broken));
      row.letter.style.background = row.load.style.background = shades.strong;
      row.gauge.style.background = shades.slice;
      row.load.style.width = `${(100 * cargo) / record.data.capacity}%`;
    });
  }
}

const MOST_EVENT_ROWS = 30;

export class EventList {
  /**
   * @param {DayRecord} record
   * @param {Playback} playback
   */
  constructor(record, playback) {
    const { events } = record.data;
    this.record = record;
    this.playback = playback;
    this.first = 0;
    this.past = -1;
    this.room = 1;
    // The same few buttons show whichever events are near, so a long day costs no more than a short one.
    this.rows = events.slice(0, MOST_EVENT_ROWS).map((_, row) => {
      const [clock, text] = [html("span", { class: "soft" }), html("span")];
      const button = html("button", { type: "button", class: "row" }, clock, text);
      button.onclick = () => playback.pauseAt(events[this.first + row].time);
      return { button, clock, text };
    });
    const list = byId("events");
    list.append(...this.rows.map((row) => row.button));
    if (!events.length) setText(list, record.words.say("day.no_events"));
    new ResizeObserver(() => {
      const fitting = Math.floor(list.clientHeight / (this.rows[0]?.button.offsetHeight || 1));
      [this.room, this.past] = [Math.min(Math.max(fitting, 1), this.rows.length), -1];
      this.draw();
    }).observe(list);
  }

  draw() {
    const { data, words } = this.record;
    const past = countWhile(data.events, (event) => event.time <= this.playback.time);
    if (past === this.past) return;
    this.past = past;
    this.first = Math.max(Math.min(past - Math.ceil(this.room / 2), data.events.length - this.room), 0);
    this.rows.forEach(({ button, clock, text }, row) => {
      button.hidden = row >= this.room;
      if (button.hidden) return;
      const index = this.first + row;
      const event = data.events[index];
      setText(clock, words.clock(event.time));
      setText(text, event.text);
      text.className = `doing ${index >= past ? "soft" : event.alarming ? "alarming" : ""}`;
      setAttributes(button, { "aria-current": String(index === past - 1), title: event.text });
    });
  }
}
