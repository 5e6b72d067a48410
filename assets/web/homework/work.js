// The student's work: the plan with its undo and redo, the selected stop, and a copy in the browser's storage.

/** @import { Problem, Stop, StopAt } from "./types.js" */
import { HandPlan } from "./hand_plan.js";

export class Work {
  /**
   * @param {Problem} problem
   * @param {() => void} onChange
   */
  constructor(problem, onChange) {
    this.problem = problem;
    this.onChange = onChange;
    this.isStored = true; // false where the browser gives the page no storage
    this.versions = [this.restore()];
    this.index = 0;
    /** @type {StopAt | undefined} */
    this.selected = undefined;
    // Two tabs with one problem show one plan, or each would write over the other's.
    addEventListener("storage", (event) => {
      if (event.key === problem.key && event.newValue) this.change(this.restore());
    });
  }

  get plan() {
    return this.versions[this.index];
  }

  /**
   * @param {HandPlan} plan
   * @param {StopAt} [selected]
   */
  change(plan, selected) {
    if (JSON.stringify(plan) !== JSON.stringify(this.plan)) {
      this.index += 1;
      this.versions = [...this.versions.slice(0, this.index), plan];
      this.store();
    }
    this.select(selected);
  }

  /** @param {StopAt} [at] */
  select(at) {
    this.selected = at;
    this.onChange();
  }

  /** @param {StopAt} at */
  isSelected({ route, position }) {
    return route === this.selected?.route && position === this.selected.position;
  }

  /** @param {number} steps -1 is undo, and 1 is redo. */
  step(steps) {
    if (!this.versions[this.index + steps]) return;
    this.index += steps;
    this.store();
    this.select();
  }

  /**
   * The depot closes the route, and a customer gets a stop. If it can get nothing, its stops are selected in turn.
   * @param {number} node
   */
  visit(node) {
    const { plan } = this;
    const longer = plan.withStop(node);
    if (node === 0) {
      this.goOnWith(-1);
    } else if (longer !== plan) {
      this.change(
        longer,
        longer.stopsAt(node).find((at) => at.route === longer.openRoute),
      );
    } else {
      const stops = plan.stopsAt(node);
      const present = stops.findIndex((at) => this.isSelected(at));
      this.select(stops[(present + 1) % stops.length]);
    }
  }

  /** @param {number} route -1 closes the open route. */
  goOnWith(route) {
    this.change(this.plan.withOpenRoute(route), this.selected);
  }

  /**
   * Move the selected stop. It stays selected.
   * @param {StopAt} to
   */
  moveTo(to) {
    const { plan, selected } = this;
    if (!selected) return;
    const moved = plan.withMove(selected, to);
    const emptied = selected.route < to.route && plan.routes[selected.route].length === 1;
    const stops = moved.stopsAt(plan.stop(selected).node);
    this.change(
      moved,
      stops.find((at) => at.route === to.route - Number(emptied)),
    );
  }

  remove() {
    if (this.selected) this.change(this.plan.withoutStop(this.selected));
  }

  store() {
    try {
      localStorage.setItem(this.problem.key, JSON.stringify(this.plan));
      this.isStored = true;
    } catch {
      this.isStored = false;
    }
  }

  /** What was stored, or an empty plan if that is missing or damaged. */
  restore() {
    const { key, customers } = this.problem;
    /** @type {string | null} */
    let text = null;
    try {
      text = localStorage.getItem(key);
    } catch {
      this.isStored = false;
    }
    /** @type {(stop: Stop, position: number, stops: Stop[]) => boolean} */
    const isValid = ({ node, quanta }, position, stops) =>
      [node, quanta].every(Number.isSafeInteger) &&
      node > 0 &&
      node < customers.length &&
      quanta >= 0 &&
      stops.findIndex((other) => other.node === node) === position;
    try {
      /** @type {{routes: Stop[][], openRoute: number}} */
      const { routes, openRoute } = JSON.parse(text ?? "");
      return new HandPlan(
        this.problem,
        routes.every((stops) => stops.every(isValid)) ? routes : [],
        openRoute,
      );
    } catch {
      return new HandPlan(this.problem);
    }
  }
}
