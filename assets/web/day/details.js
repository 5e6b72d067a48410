// The details of the chosen customer or vehicle.

/** @import { DayRecord } from "./record.js" */
/** @import { Chosen, Visit } from "./types.js" */
import { badge, byId, html } from "../page/dom.js";

export class Details {
  /**
   * @param {DayRecord} record
   * @param {(chosen: Chosen) => void} choose
   */
  constructor(record, choose) {
    this.record = record;
    this.shown = "";
    // The list is how a keyboard, or a finger on a crowded map, chooses a customer.
    this.list = /** @type {HTMLSelectElement} */ (byId("customers"));
    this.list.append(...record.data.customers.map(({ name }) => html("option", {}, name)));
    this.list.onchange = () => choose({ node: this.list.selectedIndex || undefined });
  }

  /**
   * @param {Chosen} chosen
   * @param {number} time
   */
  draw({ vehicle, node }, time) {
    const { data, words } = this.record;
    const customer = node ? data.customers[node - 1] : undefined;
    const route = vehicle === undefined ? -1 : this.record.vehicleAt(vehicle, time).span.route;
    const shown = [vehicle, route, node, customer?.visits.filter((visit) => visit.end <= time).length].join();
    if (shown === this.shown) return;
    this.shown = shown;
    this.list.selectedIndex = node ?? 0;

    /** @type {(note: string) => HTMLElement} */
    const noted = (note) => html("p", { class: "small soft" }, note);
    const details = byId("details");
    if (customer) {
      const visits = customer.visits.map((visit) => this.drawVisit(visit, time));
      details.replaceChildren(html("h2", {}, customer.title), ...customer.notes.map(noted), ...visits);
    } else if (vehicle !== undefined) {
      const { name, home, notes } = data.vehicles[vehicle];
      const key = route < 0 ? "day.spare_vehicle" : "day.vehicle";
      const title = words.say(key, { name, route: route + 1, time: home });
      details.replaceChildren(html("h2", {}, title), ...notes.map(noted));
    } else {
      details.replaceChildren(noted(words.say("day.hint")));
    }
  }

  /**
   * @param {Visit} visit
   * @param {number} time
   */
  drawVisit({ route, quanta, end, late }, time) {
    const { record } = this;
    const { data, words } = record;
    const vehicle = data.vehicles[data.routes[route].vehicle].name;
    const when = words.say(time >= end ? "day.done" : "day.due", { time: words.clock(end) });
    return html(
      "p",
      { class: "row" },
      badge(vehicle, record.shades(route).strong),
      html("span", { class: "doing" }, words.say("day.share", { quantity: words.amount(quanta), vehicle })),
      html("span", { class: late ? "alarming" : "soft" }, late ?? when),
    );
  }
}
