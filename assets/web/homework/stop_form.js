// The selected stop: its quantity, its route, and its place in that route.

/** @import { Words } from "../page/words.js" */
/** @import { Problem } from "./types.js" */
/** @import { Work } from "./work.js" */
import { byId, html, setText } from "../page/dom.js";

export class StopForm {
  /**
   * @param {Work} work
   * @param {Words} words
   */
  constructor(work, words) {
    this.work = work;
    this.words = words;
    this.quantity = /** @type {HTMLInputElement} */ (byId("quantity"));
    this.route = /** @type {HTMLSelectElement} */ (byId("to-route"));
    this.quantity.onchange = () => this.takeQuantity();
    this.quantity.onfocus = () => this.quantity.select();
    this.route.onchange = () => {
      const route = this.route.selectedIndex;
      work.moveTo({ route, position: work.plan.routes[route]?.length ?? 0 });
    };
    byId("earlier").onclick = () => this.moveBy(-1);
    byId("later").onclick = () => this.moveBy(2); // to before the stop after the next
    byId("remove").onclick = () => work.remove();
  }

  draw() {
    const { words } = this;
    const { problem, plan, selected } = this.work;
    byId("stop-form").classList.toggle("unused", !selected);
    setText(byId("stop-hint"), plan.routes.length && !selected ? words.say("homework.choose") : "");
    setText(byId("quantity-error"), "");
    if (!selected) return;
    const { node, quanta } = plan.stop(selected);
    const { title, hours } = problem.customers[node];
    setText(byId("stop-title"), title);
    setText(byId("stop-hours"), hours);
    this.quantity.value = words.amount(quanta);
    const names = plan.routes.map((_, n) => words.say("homework.route", { route: n + 1 }));
    this.route.replaceChildren(
      ...[...names, words.say("hand.new_route")].map((name) => html("option", {}, name)),
    );
    this.route.selectedIndex = selected.route;
    byId("earlier").toggleAttribute("disabled", selected.position === 0);
    byId("later").toggleAttribute("disabled", selected.position === plan.routes[selected.route].length - 1);
  }

  /** @param {number} positions */
  moveBy(positions) {
    const { selected } = this.work;
    if (selected) this.work.moveTo({ ...selected, position: selected.position + positions });
  }

  /** Also called before a tap on the map, which a browser may report ahead of the field's change. */
  takeQuantity() {
    const { work, words } = this;
    const { problem, plan, selected } = work;
    const text = this.quantity.value;
    if (!selected || text === words.amount(plan.stop(selected).quanta)) return;
    const quanta = typedQuanta(problem, words, text);
    if (quanta === undefined) {
      const step = words.amount(1);
      setText(byId("quantity-error"), words.say("hand.bad_quantity", { text, step }));
    } else {
      work.change(plan.withQuantity(selected, quanta), selected);
    }
  }
}

/**
 * Read from the digits, as a float would lose some. An English 1,000 could mean two things, and is refused.
 * @param {Problem} problem
 * @param {Words} words
 * @param {string} text
 */
function typedQuanta({ decimals, mostQuanta }, words, text) {
  const digits = text.replace(/\s/g, "");
  const parts = /^(?=.*\d)(\d*)(?:[.,](\d*?)0*)?$/.exec(digits);
  const fraction = parts?.[2] ?? "";
  const isDoubtful = words.say("units.point") !== "," && /^[1-9]\d{0,2},\d{3}$/.test(digits);
  if (!parts || isDoubtful || fraction.length > decimals) return undefined;
  const quanta = Number(parts[1] + fraction.padEnd(decimals, "0"));
  return quanta <= mostQuanta ? quanta : undefined;
}
