// The window's words and number formats, for the few texts that change as the page is used.

/**
 * @typedef {object} WordsData
 * @property {string} lang
 * @property {number} dayStarts The clock at minute 0, in minutes after midnight.
 * @property {Record<string, string | Record<string, string>>} entries
 */

const MINUTES_IN_A_DAY = 24 * 60;
const SURE_DIGITS = 15; // more than these of a float are noise

/** It mirrors `assets/words.py`. */
export class Words {
  /**
   * @param {WordsData} data
   * @param {number} decimals Of a quantum.
   */
  constructor(data, decimals) {
    this.data = data;
    this.quantaInAUnit = 10 ** decimals;
    this.plurals = new Intl.PluralRules(data.lang);
  }

  /**
   * An entry of the catalogue, filled in. One with plural forms is chosen by `count`.
   * @param {string} key
   * @param {Record<string, string | number>} values
   */
  say(key, values = {}) {
    const entry = this.data.entries[key];
    const form =
      typeof entry === "string" ? entry : (entry[this.plurals.select(Number(values.count))] ?? entry.many);
    return form.replace(/\{(\w+)\}/g, (_, name) => String(values[name]));
  }

  /**
   * At most `decimals` places, with the language's decimal sign.
   * @param {number} value
   */
  number(value, decimals = 6) {
    const places = Math.max(Math.min(decimals, SURE_DIGITS - Math.abs(value).toFixed(0).length), 0);
    const text = fixedHalfEven(value, places).replace(/^-(?=[0.]*$)/, "");
    return (places ? text.replace(/\.?0*$/, "") : text).replace(".", this.say("units.point"));
  }

  /**
   * A quantity, in the file's own units.
   * @param {number} quanta
   */
  amount(quanta) {
    return this.number(quanta / this.quantaInAUnit);
  }

  /**
   * A distance, with fewer decimals the longer it is.
   * @param {number} distance
   */
  length(distance) {
    return this.number(distance, distance < 100 ? 2 : distance < 10_000 ? 1 : 0);
  }

  /**
   * Whole minutes, but a short while is never shown as none.
   * @param {number} minutes
   */
  minutes(minutes) {
    return minutes >= 1 || !minutes ? this.number(minutes, 0) : this.number(Math.max(minutes, 0.1), 1);
  }

  /**
   * To the nearest minute. It goes on to `day 2, 01:30`.
   * @param {number} minutes
   */
  clock(minutes) {
    const whole = this.data.dayStarts + Number(fixedHalfEven(minutes, 0));
    const [day, minute] = [Math.floor(whole / MINUTES_IN_A_DAY), whole % MINUTES_IN_A_DAY];
    const time = [Math.floor(minute / 60), minute % 60].map((n) => String(n).padStart(2, "0")).join(":");
    return day ? this.say("units.day", { day: day + 1, time }) : time;
  }
}

/**
 * As `toFixed`, but an exact half goes to the even digit, as it does in Python.
 * @param {number} value
 * @param {number} places
 */
function fixedHalfEven(value, places) {
  const isExactHalf = Math.abs(value * 2 ** (places + 1)) % 2 === 1;
  const cutDown = value.toFixed(places + 1).replace(/\.?\d$/, "");
  return isExactHalf && Number(cutDown.at(-1)) % 2 === 0 ? cutDown : value.toFixed(places);
}
