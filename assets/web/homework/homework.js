// The page on which a student plans by hand. All that it shows is a function of the plan and the selected stop.

/** @import { Problem } from "./types.js" */
import { PlaceMap } from "../map/place_map.js";
import { byId, pageData } from "../page/dom.js";
import { onKeys } from "../page/keys.js";
import { Words } from "../page/words.js";
import { AnswerForm } from "./answer.js";
import { faultsOf } from "./checks.js";
import { heldDuringPress, keepingFocus } from "./focus.js";
import { HandPlan } from "./hand_plan.js";
import { drawPlanMap } from "./plan_map.js";
import { drawRouteRows } from "./route_rows.js";
import { StopForm } from "./stop_form.js";
import { drawVerdict } from "./verdict.js";
import { Work } from "./work.js";

function planByHand() {
  /** @type {Problem} */
  const problem = pageData();
  const words = new Words(problem.words, problem.decimals);
  const work = new Work(problem, heldDuringPress(byId("quantity"), draw));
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

  function draw() {
    const faults = faultsOf(work.plan, words);
    keepingFocus(work.plan.isFull, () => {
      drawPlanMap(map, work, faults);
      drawVerdict(work, words, faults);
      stopForm.draw();
      answer.draw(!faults.length);
      drawEditButtons(work);
      drawRouteRows(work, words, faults);
    });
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

/** @param {Work} work */
function drawEditButtons({ plan, index, versions }) {
  const enabled = {
    close: plan.openRoute >= 0,
    undo: index > 0,
    redo: index < versions.length - 1,
    clear: plan.routes.length > 0,
  };
  for (const [id, on] of Object.entries(enabled)) byId(id).toggleAttribute("disabled", !on);
  byId("close").classList.toggle("lit", plan.isFull);
}

planByHand();
