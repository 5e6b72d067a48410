// The transport bar: the clock, the buttons and the speed.

/** @import { Words } from "../page/words.js" */
/** @import { Playback } from "./playback.js" */
import { byId, setAttributes, setText } from "../page/dom.js";

export class Transport {
  /**
   * @param {Playback} playback
   * @param {Words} words
   */
  constructor(playback, words) {
    this.playback = playback;
    this.words = words;
    this.slider = /** @type {HTMLInputElement} */ (byId("speed"));
    this.slider.oninput = () => playback.slideSpeed(this.slider.valueAsNumber);
    setText(byId("day-ends"), words.say("transport.of", { end: words.clock(playback.end) }));

    /** @type {[button: string, key: string, action: () => void][]} */
    const actions = [
      ["start", "home", () => playback.pauseAt(0)],
      ["back", "left", () => playback.previousMark()],
      ["play", "space", () => playback.toggle()],
      ["forward", "right", () => playback.nextMark()],
      ["end", "end", () => playback.pauseAt(playback.end)],
      ["earlier", "shift+left", () => playback.pauseAt(playback.time - 1)],
      ["later", "shift+right", () => playback.pauseAt(playback.time + 1)],
    ];
    for (const [button, , action] of actions) byId(button).onclick = action;
    this.keys = {
      ...Object.fromEntries(actions.map(([, key, action]) => [key, action])),
      "+": () => playback.faster(1),
      "-": () => playback.faster(-1),
    };
  }

  draw() {
    const { playback, words } = this;
    const speed = playback.isRealTime
      ? words.say("transport.real_time")
      : words.say("transport.minutes_a_second", {
          speed: words.number(playback.speed, playback.speed < 1 ? 2 : 1),
        });
    setText(byId("clock"), words.clock(playback.time));
    setText(byId("speed-text"), speed);
    setAttributes(byId("play"), { "aria-pressed": String(playback.playing) });
    setAttributes(this.slider, { "aria-valuetext": speed });
    this.slider.valueAsNumber = playback.speedShare;
  }
}
