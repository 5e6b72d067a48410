// The playback clock. It mirrors `render/work/playback.py`.

const REAL_TIME = 1 / 60; // minutes a second
const SECONDS_FOR_A_DAY = 45; // at the default speed
const SPEED_STEP = 1.5;
const LONGEST_FRAME = 0.25; // seconds; a page that was hidden plays on from where it was

/** @param {number} number */
function twoDigits(number) {
  return Number(number.toPrecision(2));
}

export class Playback {
  /**
   * @param {number} end
   * @param {number[]} marks The times, in order, that stepping stops at.
   * @param {{onChange: () => void, onFrame: () => void}} listeners For what a user does, and for playing on.
   */
  constructor(end, marks, { onChange, onFrame }) {
    this.end = end;
    this.marks = marks;
    this.onChange = onChange;
    this.onFrame = onFrame;
    this.time = 0;
    this.playing = false;
    this.fastest = Math.max(twoDigits(end / 2), 10);
    this.speed = Math.max(twoDigits(end / SECONDS_FOR_A_DAY), REAL_TIME);
    this.frame = 0;
  }

  /** The speed as a place on a slider, from 0 to 1. */
  get speedShare() {
    return Math.log(this.speed / REAL_TIME) / Math.log(this.fastest / REAL_TIME);
  }

  get isRealTime() {
    return this.speed < 1.2 * REAL_TIME;
  }

  /** @param {number} time */
  pauseAt(time) {
    cancelAnimationFrame(this.frame);
    this.playing = false;
    this.time = Math.min(Math.max(time, 0), this.end);
    this.onChange();
  }

  toggle() {
    if (this.playing) {
      this.pauseAt(this.time);
      return;
    }
    if (this.time >= this.end) this.time = 0;
    this.playing = true;
    this.onChange();
    this.playOn(performance.now());
  }

  /** @param {number} since The wall clock at the last frame, in milliseconds. */
  playOn(since) {
    this.onFrame();
    this.frame = requestAnimationFrame((now) => {
      this.time += Math.min(Math.max(now - since, 0) / 1000, LONGEST_FRAME) * this.speed;
      if (this.time < this.end) this.playOn(now);
      else this.pauseAt(this.end);
    });
  }

  nextMark() {
    this.pauseAt(this.marks.find((mark) => mark > this.time) ?? this.end);
  }

  previousMark() {
    this.pauseAt(this.marks.findLast((mark) => mark < this.time) ?? 0);
  }

  /** @param {number} steps */
  faster(steps) {
    this.setSpeed(this.speed * SPEED_STEP ** steps);
  }

  /** @param {number} share */
  slideSpeed(share) {
    this.setSpeed(REAL_TIME * (this.fastest / REAL_TIME) ** share);
  }

  /** @param {number} speed */
  setSpeed(speed) {
    this.speed = Math.min(twoDigits(speed), this.fastest);
    if (this.isRealTime) this.speed = REAL_TIME;
    this.onChange();
  }
}
