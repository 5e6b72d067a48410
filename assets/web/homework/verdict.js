// How the plan stands: its figures, what to do next, the gap to the paper's plan, and its faults.

/** @import { Words } from "../page/words.js" */
/** @import { HandPlan } from "./hand_plan.js" */
/** @import { Fault } from "./types.js" */
/** @import { Work } from "./work.js" */
import { byId, html, setText } from "../page/dom.js";
import { amountText, UNMET } from "./checks.js";

/**
 * @param {Work} work
 * @param {Words} words
 * @param {Fault[]} faults
 */
export function drawVerdict(work, words, faults) {
  const { problem, plan } = work;
  const wanted = plan.wanted.reduce((sum, quanta) => sum + quanta, 0);
  setText(byId("distance-caption"), problem.distanceCaption);
  setText(byId("distance"), words.length(plan.length));
  setText(byId("wanted"), amountText(problem, words, wanted));
  setText(byId("route-count"), String(plan.routes.length));
  setText(byId("prompt"), promptFor(plan, words));
  setText(byId("paper-caption"), problem.paper.caption);
  setText(byId("paper"), words.length(problem.paper.length));
  setText(byId("gap"), wanted ? "" : gapSentence(words, plan.length, problem.paper.length));
  byId("feasible").hidden = faults.length > 0;
  byId("faults").replaceChildren(...faults.map((fault) => faultItem(work, words, fault)));
}

/**
 * A customer who still wants something is a button, so that a plan can be made with no map.
 * @param {Work} work
 * @param {Words} words
 * @param {Fault} fault
 */
function faultItem(work, words, { kind, route = 0, node = 0, values }) {
  const { title, hours } = work.problem.customers[node];
  const sentence = html(
    "span",
    {},
    words.say(`fault.${kind}`, { ...values, route: route + 1, customer: title }),
  );
  if (kind !== UNMET) return html("li", { class: "alarming" }, sentence);
  const button = html(
    "button",
    { type: "button", id: `customer-${node}` },
    sentence,
    html("small", {}, hours),
  );
  button.onclick = () => work.visit(node);
  return html("li", {}, button);
}

/**
 * @param {HandPlan} plan
 * @param {Words} words
 */
function promptFor({ problem, routes, openRoute, wanted, spare }, words) {
  if (!wanted.some(Boolean)) return words.say(routes.length ? "hand.improve" : "hand.nobody");
  if (openRoute < 0) return words.say("hand.start", { route: routes.length + 1 });
  const values = { route: openRoute + 1, spare: amountText(problem, words, spare) };
  return words.say(spare ? "hand.go" : "hand.full", values);
}

/**
 * @param {Words} words
 * @param {number} length
 * @param {number} other
 */
function gapSentence(words, length, other) {
  if (Math.abs(length - other) < 5e-7) return words.say("hand.as_long");
  if (!other) return "";
  const percent = words.number(Math.max((100 * Math.abs(length - other)) / other, 0.1), 1);
  return words.say(length > other ? "hand.longer" : "hand.shorter", { percent });
}
