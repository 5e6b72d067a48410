// How the plan stands: its figures, what to do next, the gap to the paper's plan, and its faults.

/** @import { Words } from "../page/words.js" */
/** @import { HandPlan } from "./hand_plan.js" */
/** @import { Fault } from "./types.js" */
/** @import { Work } from "./work.js" */
import { byId, html, setText } from "../page/dom.js";
import { UNMET } from "./checks.js";

/**
 * @param {Work} work
 * @param {Words} words
 * @param {Fault[]} faults
 */
export function drawVerdict(work, words, faults) {
  const { problem, plan } = work;
  const wanted = plan.wanted.reduce((sum, quanta) => sum + quanta, 0);
  setText(byId("rules"), problem.rules);
  setText(byId("distance-caption"), problem.distanceCaption);
  setText(byId("distance"), words.length(plan.length));
  setText(byId("wanted"), words.amount(wanted));
  setText(byId("route-count"), String(plan.routes.length));
  setText(byId("prompt"), promptFor(plan, words, !faults.length));
  byId("prompt").classList.toggle("soft", !plan.isFull);
  setText(byId("paper-caption"), problem.paper.caption);
  setText(byId("paper"), words.length(problem.paper.length));
  setText(byId("gap"), wanted ? "" : gapSentence(plan, words, !faults.length));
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
 * @param {boolean} feasible
 */
function promptFor({ routes, openRoute, wanted, spare }, words, feasible) {
  if (!wanted.some(Boolean) && !feasible) return words.say("hand.mend");
  if (!wanted.some(Boolean)) return words.say(routes.length ? "hand.improve" : "hand.nobody");
  if (openRoute < 0) return words.say("hand.start", { route: routes.length + 1 });
  const values = { route: openRoute + 1, spare: words.amount(spare) };
  return words.say(spare ? "hand.go" : "hand.full", values);
}

/**
 * A plan that is not feasible wins nothing by being short.
 * @param {HandPlan} plan
 * @param {Words} words
 * @param {boolean} feasible
 */
function gapSentence({ length, problem: { paper } }, words, feasible) {
  const excess = Number((length - paper.length).toFixed(6));
  if (excess && !paper.length) return "";
  const percent = words.number(Math.max((100 * Math.abs(excess)) / (paper.length || 1), 0.1), 1);
  if (excess > 0) return words.say("hand.longer", { percent });
  const gap = words.say(excess ? "hand.shorter" : "hand.as_long", { percent });
  return feasible ? gap : words.say("hand.but_infeasible", { gap });
}
