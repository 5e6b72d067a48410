// The routes as rows of stops, which can be selected and, with a mouse, dragged.

/** @import { Words } from "../page/words.js" */
/** @import { Fault, StopAt } from "./types.js" */
/** @import { Work } from "./work.js" */
import { badge, byId, html } from "../page/dom.js";
import { UNMET } from "./checks.js";
import { loadOf } from "./hand_plan.js";
import { routeShades } from "./plan_map.js";
import { timesOf } from "./timetable.js";

/**
 * @param {Work} work
 * @param {Words} words
 * @param {Fault[]} faults
 */
export function drawRouteRows(work, words, faults) {
  const { problem, plan } = work;
  const broken = faults.filter((fault) => fault.kind !== UNMET);
  const rows = plan.routes.map((stops, route) => {
    const times = problem.timing && timesOf(problem, problem.timing, stops);
    const tiles = stops.map(({ node }, position) => {
      const tile = stopTile(work, words, { route, position }, times?.arrivals[position]);
      const faulty = broken.some((fault) => fault.node === node && (fault.route ?? route) === route);
      tile.classList.toggle("faulty", faulty);
      return tile;
    });
    const home = times ? words.say("hand.home", { time: words.clock(times.home) }) : "";
    const list = html("div", { class: "stops" }, ...tiles, html("span", { class: "soft" }, home));
    const row = html(
      "li",
      { class: route === plan.openRoute ? "open" : "" },
      routeHead(work, words, route),
      list,
    );
    row.style.setProperty("--route", routeShades(problem, route).strong);
    return takingDrops(work, row, route);
  });
  const newRoute = html(
    "button",
    { type: "button", id: "new-route", class: "head soft" },
    words.say("hand.new_route"),
  );
  newRoute.onclick = () => work.goOnWith(-1);
  const last = html("li", { class: plan.openRoute < 0 ? "open" : "" }, newRoute);
  byId("route-rows").replaceChildren(...rows, takingDrops(work, last, rows.length));
  showRowInUse();
}

/** Only the list is scrolled. On a phone the page itself must stay at the map. */
function showRowInUse() {
  const list = byId("route-rows");
  const row = list.querySelector("[aria-pressed=true]") ?? list.querySelector(".open");
  if (!row) return;
  const [inner, outer] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
  list.scrollTop += Math.max(inner.bottom - outer.bottom, 0) + Math.min(inner.top - outer.top, 0);
}

/**
 * The route's number, its load against the capacity, and its length.
 * @param {Work} work
 * @param {Words} words
 * @param {number} route
 */
function routeHead(work, words, route) {
  const { problem, plan } = work;
  const load = loadOf(plan.routes[route]);
  const bar = html("span", { class: "load" });
  bar.style.setProperty("--full", `${(100 * load) / problem.capacity}%`);
  const loads = [load, problem.capacity].map((quanta) => words.amount(quanta)).join(" / ");
  const head = html(
    "button",
    {
      type: "button",
      id: `route-${route}`,
      class: "head",
      title: words.say("hand.go_on", { route: route + 1 }),
    },
    badge(String(route + 1), "var(--route)"),
    bar,
    html("b", { class: load > problem.capacity ? "alarming" : "" }, loads),
    html("span", { class: "soft" }, words.length(plan.lengths[route])),
  );
  head.onclick = () => work.goOnWith(route);
  return head;
}

/**
 * @param {Work} work
 * @param {Words} words
 * @param {StopAt} at
 * @param {number | undefined} arrives
 */
function stopTile(work, words, at, arrives) {
  const { problem, plan } = work;
  const { node, quanta } = plan.stop(at);
  const { name, title } = problem.customers[node];
  const pressed = String(work.isSelected(at));
  const detail = words.amount(quanta) + (arrives === undefined ? "" : ` · ${words.clock(arrives)}`);
  const id = `stop-${at.route}-${at.position}`;
  const attributes = { type: "button", id, class: "stop", title, draggable: "true", "aria-pressed": pressed };
  const tile = html("button", attributes, html("b", {}, html("bdi", {}, name), ":"), ` ${detail}`);
  tile.onclick = () => work.select(at);
  tile.ondragstart = (event) => {
    work.selected = at; // not `select`, as drawing the rows again would end the drag
    event.dataTransfer?.setData("text/plain", title);
  };
  tile.ondragend = () => work.select(work.selected);
  return tile;
}

/**
 * A stop that is dropped on a row goes into the gap that is nearest.
 * @param {Work} work
 * @param {HTMLElement} row
 * @param {number} route
 */
function takingDrops(work, row, route) {
  row.ondragover = (event) => event.preventDefault();
  row.ondrop = (event) => {
    event.preventDefault();
    if (event.dataTransfer?.files.length) return;
    const boxes = [...row.querySelectorAll(".stop")].map((tile) => tile.getBoundingClientRect());
    const { clientX: x, clientY: y } = event;
    const lowest = Math.min(y, boxes.at(-1)?.bottom ?? y);
    const line = Math.max(lowest, boxes[0]?.top ?? y);
    const before = boxes.filter((box) => box.bottom < line || (box.top <= line && box.x + box.width / 2 < x));
    work.moveTo({ route, position: before.length });
  };
  return row;
}
