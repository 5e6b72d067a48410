// Handing in: the plan as the route lines that `splitfleet check` and `mark` read, saved or copied.

/** @import { Words } from "../page/words.js" */
/** @import { HandPlan } from "./hand_plan.js" */
/** @import { Work } from "./work.js" */
import { byId, html, setText } from "../page/dom.js";

export class AnswerForm {
  /**
   * @param {Work} work
   * @param {Words} words
   */
  constructor(work, words) {
    this.work = work;
    this.words = words;
    this.text = /** @type {HTMLTextAreaElement} */ (byId("answer"));
    this.student = /** @type {HTMLInputElement} */ (byId("student"));
    this.handedIn = "";
    this.feasible = false;
    byId("save").onclick = () => this.save();
    byId("copy").onclick = () => this.copy();
    addEventListener("beforeunload", (event) => {
      if (!work.isStored && this.text.value && this.text.value !== this.handedIn) event.preventDefault();
    });
  }

  /** @param {boolean} feasible */
  draw(feasible) {
    this.feasible = feasible;
    const { plan, isStored } = this.work;
    const text = plan.routes.length ? answerText(plan) : "";
    if (text !== this.text.value) this.tell("");
    this.text.value = text;
    byId("not-kept").hidden = isStored;
    for (const id of ["save", "copy"]) byId(id).toggleAttribute("disabled", !text);
  }

  /** The file is named after the student, as that is how `mark` lists it. */
  save() {
    if (!this.text.value) return;
    const stem = (this.student.value.trim() || this.work.problem.title).replace(
      /[^\p{L}\p{M}\p{N} _-]/gu,
      "-",
    );
    const name = `${stem.slice(0, 80)}.txt`;
    const href = URL.createObjectURL(new Blob([this.text.value], { type: "text/plain" }));
    html("a", { href, download: name }).click();
    this.handedIn = this.text.value;
    this.tell(this.words.say("homework.saved", { name }));
  }

  /** A frame or an old browser may refuse the clipboard. The text is then left selected. */
  async copy() {
    try {
      await navigator.clipboard.writeText(this.text.value);
      this.handedIn = this.text.value;
      this.tell(this.words.say("homework.copied"));
    } catch {
      byId("answer-text").toggleAttribute("open", true);
      this.text.focus();
      this.text.select();
      this.tell(this.words.say("homework.copy_yourself"));
    }
  }

  /**
   * Say how the answer was handed in, and warn if it is infeasible.
   * @param {string} news
   */
  tell(news) {
    byId("infeasible").hidden = !news || this.feasible;
    setText(byId("handed-in"), news);
  }
}

/** @param {HandPlan} plan */
function answerText({ problem: { decimals }, routes, length }) {
  /** @type {(digits: string) => string} */
  const trimmed = (digits) => digits.replace(/\.?0*$/, "");
  /** @type {(quanta: number) => string} */
  const exactly = (quanta) => {
    const digits = String(quanta).padStart(decimals + 1, "0");
    return decimals ? trimmed(`${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`) : digits;
  };
  const lines = routes.map((stops, n) =>
    [`Route ${n + 1}: 0`, ...stops.map(({ node, quanta }) => `${node} (${exactly(quanta)})`), "0"].join(
      " - ",
    ),
  );
  return [...lines, `Total cost: ${trimmed(length.toFixed(6))}`, ""].join("\n");
}
