// The customers' labels. `render/pages/layouts.py` has chosen their forms and their spots.

/** @import { PlaceMap } from "./place_map.js" */
/** @import { LabelRow } from "./types.js" */
import { byId, svg } from "../page/dom.js";

const ROW_LEADING = 3;
const LABEL_GAP = 9; // from its ring

/**
 * Put on the map the labels that its present layout has room for, each row on a plate.
 * @param {PlaceMap} map
 * @param {(node: number, form: string) => LabelRow[]} rowsOf A form is "full", "name" or "brief".
 */
export function showLabels(map, rowsOf = (node, form) => map.data.places[node].label[form]) {
  const labels = map.layout.labels.map(([node, form]) => drawLabel(rowsOf(node, form)));
  byId("labels").replaceChildren(...labels);
  // The font is the reader's, so a row can be measured only once it is in the page.
  const boxes = labels.map((label) => [...label.querySelectorAll("text")].map((row) => row.getBBox()));
  for (const [n, [node, , right, down]] of map.layout.labels.entries()) {
    // A label that is narrower than the room kept for it closes up to its ring.
    const width = Math.max(...boxes[n].map((box) => box.width));
    const farthest = map.layout.radii[node] + LABEL_GAP + width / 2;
    const aside = Math.sign(right) * Math.min(Math.abs(right), farthest);
    const [x, y] = map.spots[node];
    labels[n].setAttribute("transform", `translate(${x + aside} ${y + down})`);
    labels[n].prepend(...boxes[n].map(drawPlate));
  }
  return labels;
}

/** @param {LabelRow[]} rows */
function drawLabel(rows) {
  const label = svg("g");
  let top = 0;
  for (const [text, size, bold, fill] of rows) {
    const look = { y: top + (size + ROW_LEADING) / 2, "font-size": size, class: bold ? "bold" : "", fill };
    label.append(svg("text", look, text));
    top += size + ROW_LEADING;
  }
  return label;
}

/** @param {DOMRect} text */
function drawPlate({ x, y, width, height }) {
  return svg("rect", { class: "plate", x: x - 2, y: y - 1, width: width + 4, height: height + 2, rx: 3 });
}
