// The streets under a map, and its scale.

/** @import { PlaceMap } from "./place_map.js" */
/** @import { GroundData } from "./types.js" */
/** @import { Words } from "../page/words.js" */
import { byId, setText, svg } from "../page/dom.js";
import { pathThrough, pointsOf } from "./road_line.js";
import { drawStreetSigns } from "./street_signs.js";

const LONGEST_SCALE = 110;

export class StreetGround {
  /** @param {GroundData} data */
  constructor(data) {
    this.data = data;
    this.strokes = svg("g", { class: "streets" });
    /** @type {object | undefined} */
    this.painted = undefined;
    byId("ground").append(...data.fills.map(([d, fill]) => svg("path", { d, fill })), this.strokes);
    byId("map").style.setProperty("--ground", data.land);
  }

  /**
   * @param {PlaceMap} map
   * @param {string} pan The transform that moves the map.
   */
  draw(map, pan) {
    const { zooms, paths, grid, signs, kerbs } = this.data;
    const { zoom, spots, layout } = map;
    const drives = pointsOf(layout.numbered ? kerbs : []).map(([x, y], node) =>
      pathThrough([[x * zoom, y * zoom], spots[node]]),
    );
    byId("street-signs").replaceChildren(
      svg("path", { class: "dashed", d: drives.join("") }),
      ...drawStreetSigns(map, signs),
    );
    byId("ground").setAttribute("transform", `${pan} scale(${zoom / grid})`);
    const wanted = zooms.findLast((each) => each.zoom <= zoom) ?? zooms[0];
    if (wanted === this.painted) return;
    this.painted = wanted;
    this.strokes.replaceChildren(
      ...wanted.strokes.map(([n, stroke, width]) =>
        svg("path", { d: paths[n], stroke, "stroke-width": width }),
      ),
    );
  }
}

/**
 * The longest bar of 1, 2 or 5 times a power of ten that fits.
 * @param {Words} words
 * @param {number} metres In a pixel.
 */
export function drawScale(words, metres) {
  const power = 10 ** Math.floor(Math.log10(LONGEST_SCALE * metres));
  const length = power * ([5, 2].find((step) => step * power <= LONGEST_SCALE * metres) ?? 1);
  const [amount, unit] = length >= 1000 ? [length / 1000, "units.km"] : [length, "units.m"];
  const bar = byId("scale");
  setText(bar, `${words.number(amount)} ${words.say(unit)}`);
  bar.style.width = `${length / metres}px`;
  bar.hidden = false;
}
