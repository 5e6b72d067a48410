// A plan that is being made by hand. It mirrors `render/work/hand_plan.py`.

/** @import { Problem, Stop, StopAt } from "./types.js" */

/** @param {Stop[]} stops */
export function loadOf(stops) {
  return stops.reduce((sum, stop) => sum + stop.quanta, 0);
}

/**
 * The legs of a route, from the depot and back.
 * @param {Stop[]} stops
 */
export function legsOf(stops) {
  const path = [0, ...stops.map((stop) => stop.node), 0];
  return path.slice(1).map((to, n) => ({ from: path[n], to }));
}

/** Each edit gives a new plan. No route is empty: one that loses its last stop goes. */
export class HandPlan {
  /**
   * @param {Problem} problem
   * @param {Stop[][]} rows
   * @param {number} openRow The one that takes the next stop. With -1, that starts a new route.
   */
  constructor(problem, rows = [], openRow = -1) {
    this.problem = problem;
    this.routes = rows.filter((stops) => stops.length);
    this.openRoute = this.routes.indexOf(rows[openRow]);
    this.received = problem.customers.map(() => 0);
    for (const { node, quanta } of this.routes.flat()) this.received[node] += quanta;
    this.wanted = problem.customers.map(({ demand }, node) => Math.max(demand - this.received[node], 0));
    this.spare = Math.max(problem.capacity - loadOf(this.routes[this.openRoute] ?? []), 0);
    this.lengths = this.routes.map((stops) =>
      legsOf(stops).reduce((sum, { from, to }) => sum + problem.lengths[from][to], 0),
    );
    this.length = this.lengths.reduce((sum, length) => sum + length, 0);
  }

  /** Whether a route is open, and its truck has no room left. */
  get isFull() {
    return this.openRoute >= 0 && !this.spare;
  }

  /** @param {StopAt} at */
  stop(at) {
    return this.routes[at.route][at.position];
  }

  /**
   * @param {number} node
   * @returns {StopAt[]}
   */
  stopsAt(node) {
    return this.routes
      .map((stops, route) => ({ route, position: stops.findIndex((stop) => stop.node === node) }))
      .filter((at) => at.position >= 0);
  }

  /**
   * The customer gets what it still wants, or what still fits. If that is nothing, nothing changes.
   * @param {number} node
   */
  withStop(node) {
    const quanta = Math.min(this.wanted[node], this.spare);
    if (!quanta) return this;
    const [rows, route] = [this.rows(), this.openRoute < 0 ? this.routes.length : this.openRoute];
    insertStop(rows[route], rows[route].length, { node, quanta });
    return new HandPlan(this.problem, rows, route);
  }

  /**
   * @param {StopAt} at
   * @param {number} quanta
   */
  withQuantity(at, quanta) {
    const rows = this.rows();
    rows[at.route][at.position] = { ...this.stop(at), quanta };
    return new HandPlan(this.problem, rows, this.openRoute);
  }

  /** @param {StopAt} at */
  withoutStop(at) {
    const rows = this.rows();
    rows[at.route].splice(at.position, 1);
    return new HandPlan(this.problem, rows, this.openRoute);
  }

  /**
   * The stop goes before the one that is now at `to`. The route after the last is a new one.
   * @param {StopAt} at
   * @param {StopAt} to
   */
  withMove(at, to) {
    const rows = this.rows();
    const [stop] = rows[at.route].splice(at.position, 1);
    const movesLater = at.route === to.route && at.position < to.position;
    insertStop(rows[to.route], movesLater ? to.position - 1 : to.position, stop);
    return new HandPlan(this.problem, rows, this.openRoute);
  }

  /** @param {number} route -1 closes the open route. */
  withOpenRoute(route) {
    return new HandPlan(this.problem, this.routes, route);
  }

  /** The stops of each route, to be changed, and an empty row for a new route. */
  rows() {
    return [...this.routes.map((stops) => [...stops]), []];
  }

  toJSON() {
    return { routes: this.routes, openRoute: this.openRoute };
  }
}

/**
 * A route unloads at a customer once, so a second stop there joins the first.
 * @param {Stop[]} stops
 * @param {number} position
 * @param {Stop} stop
 */
function insertStop(stops, position, stop) {
  const same = stops.findIndex((other) => other.node === stop.node);
  if (same < 0) stops.splice(position, 0, stop);
  else stops[same] = { node: stop.node, quanta: stops[same].quanta + stop.quanta };
}
