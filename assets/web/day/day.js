// The page that plays a day. All that it shows is a function of the record, the time and what is chosen.

/** @import { Chosen } from "./types.js" */
import { PlaceMap } from "../map/place_map.js";
import { setSideBySide } from "../map/side_by_side.js";
import { byId, pageData } from "../page/dom.js";
import { onKeys } from "../page/keys.js";
import { DayMap } from "./day_map.js";
import { Details } from "./details.js";
import { Playback } from "./playback.js";
import { DayRecord } from "./record.js";
import { EventList, VehicleList } from "./side_panel.js";
import { Timeline } from "./timeline.js";
import { Transport } from "./transport.js";

// While the day plays, only trucks and the playhead need every frame. The rest sits out this many in a row.
const SKIPPED_FRAMES = 5;

function playDay() {
  const record = new DayRecord(pageData());
  const { data, words } = record;
  if (!data.map.ground) setSideBySide(data.routes.flatMap((route) => route.roads));
  /** @type {Chosen} */
  let chosen = {};
  /** @type {DayMap} */
  let dayMap;
  let framesToSkip = 0;

  function draw() {
    const { time } = playback;
    const states = data.vehicles.map((_, vehicle) => record.vehicleAt(vehicle, time));
    dayMap.drawTrucks(states, chosen);
    timeline.drawPlayhead();
    if (framesToSkip-- > 0) return;
    framesToSkip = SKIPPED_FRAMES;
    dayMap.drawUnderTrucks(time, states, chosen);
    vehicles.draw(states, chosen.vehicle);
    details.draw(chosen, time);
    events.draw();
    timeline.draw(chosen.vehicle);
    transport.draw();
  }

  function drawAll() {
    framesToSkip = 0;
    draw();
  }

  /** @param {Chosen} next */
  function choose(next) {
    chosen = next;
    drawAll();
    const point = dayMap.pointOf(chosen);
    if (point) map.bringIntoSight(point);
  }

  /** @param {number} vehicle */
  function toggleVehicle(vehicle) {
    choose(vehicle === chosen.vehicle ? {} : { vehicle });
  }

  const marks = data.events.map((event) => event.time);
  const playback = new Playback(data.end, marks, { onChange: drawAll, onFrame: draw });
  const transport = new Transport(playback, words);
  const timeline = new Timeline(record, playback, toggleVehicle);
  const vehicles = new VehicleList(record, toggleVehicle);
  const details = new Details(record, choose);
  const events = new EventList(record, playback);
  const map = new PlaceMap(data.map, words, {
    onLayout() {
      dayMap = new DayMap(record, map);
      drawAll();
    },
    onTap: (point) => choose(dayMap.chosenAt(point)),
  });

  byId("window-key").hidden = !data.customers.some((customer) => customer.window);
  byId("detour-key").hidden = !data.detours.length;
  onKeys({ ...map.keys, ...transport.keys, escape: () => choose({}) });
  playback.time = data.start;
  map.start();
}

playDay();
