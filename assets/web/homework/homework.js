// The page on which a student plans by hand. All that it shows is a function of the plan and the selected stop.

/** @import { Problem } from "./types.js" */
import { PlaceMap } from "../map/place_map.js";
import { byId, pageData } from "../page/dom.js";
import { onKeys } from "../page/keys.js";
import { Words } from "../page/words.js";
import { AnswerForm } from "./answer.js";
import { faultsOf } from "./checks.js";
import { HandPlan } from "./hand_plan.js";
import { drawPlanMap } from "./plan_map.js";
import { drawRouteRows } from "./route_rows.js";
import { StopForm } from "./stop_form.js";
import { drawVerdict } from "./verdict.js";
import { Work } from "./work.js";

function planByHand() {
  /** @type {Problem} */
  const problem = pageData();
  const words = new Words(problem.words);
  const work = new Work(problem, drawAfterPress);
  const [stopForm, answer] = [new StopForm(work, words), new AnswerForm(work, words)];
  const map = new PlaceMap(problem.map, words, {
    onLayout: () => drawPlanMap(map, work, faultsOf(work.plan, words)),
    onTap(point) {
      const node = map.nodeAt(point);
      stopForm.takeQuantity();
      if (node === undefined) work.select();
      else work.visit(node);
    },
  });
  let leavingField = false;

  // Pressing a button ends the typing of a quantity. To draw just then would take that button away unclicked.
  function drawAfterPress() {
    if (!leavingField) draw();
  }
  addEventListener("mousedown", (event) => {
    leavingField = document.activeElement === stopForm.quantity && event.target !== stopForm.quantity;
  });
  for (const kind of ["click", "dragend", "keydown"]) {
    addEventListener(kind, () => {
      if (!leavingField) return;
      leavingField = false;
      draw();
    });
  }

  function draw() {
    const { plan, index, versions } = work;
    const [faults, focused] = [faultsOf(plan, words), document.activeElement];
    const hadKeyboard = focused?.matches("button:focus-visible");
    const below = focused?.closest("#faults li")?.nextElementSibling?.querySelector("button");
    drawPlanMap(map, work, faults);
    drawVerdict(work, words, faults);
    drawRouteRows(work, words, faults);
    stopForm.draw();
    answer.draw(!faults.length);
    const enabled = {
      close: plan.openRoute >= 0,
      undo: index > 0,
      redo: index < versions.length - 1,
      clear: plan.routes.length > 0,
    };
    for (const [id, on] of Object.entries(enabled)) byId(id).toggleAttribute("disabled", !on);
    const isFull = enabled.close && !plan.spare;
    byId("close").classList.toggle("lit", isFull);
    byId("prompt").classList.toggle("soft", !isFull);
    showRowInUse();
    if (focused && hadKeyboard) {
      const closing = isFull && focused.id.startsWith("customer-") ? ["#close"] : [];
      const next = below ? [`#${below.id}`] : [];
      focusFirstOf([...closing, `#${focused.id}`, ...next, "#faults button", "#close", "#save", "#redo"]);
    }
  }

  const [undo, redo] = [() => work.step(-1), () => work.step(1)];
  byId("close").onclick = () => work.goOnWith(-1);
  byId("undo").onclick = undo;
  byId("redo").onclick = redo;
  byId("clear").onclick = () => work.change(new HandPlan(problem));
  onKeys({
    ...map.keys,
    enter: () => work.goOnWith(-1),
    escape: () => work.select(),
    delete: () => work.remove(),
    backspace: () => work.remove(),
    "ctrl+z": undo,
    "ctrl+y": redo,
    "ctrl+shift+z": redo,
    "ctrl+s": () => answer.save(),
  });
  map.start();
  draw();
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
 * Buttons come and go as the plan changes, and the keyboard must not be left nowhere.
 * @param {string[]} selectors
 */
function focusFirstOf(selectors) {
  for (const selector of selectors) {
    const element = document.querySelector(`${selector}:enabled:not(.unused *)`);
    if (element instanceof HTMLElement) return element.focus();
  }
}

planByHand();
