// A thermostat: a sensor, a heater, and a button that raises the target.
import "espruino-char-oled/espruino"; // the types, for your editor
import { connect } from "CharOLED";
import { nextTarget, shouldHeat, type State } from "./control";
import { pinsOf } from "./pins";

const { sensor, heater, button } = pinsOf(process.env.BOARD);
const oled = connect({ model: "NHD-0216KZW-AB5", bus: "4bit" });
let state: State = { celsius: 0, target: 20, heating: false };

function draw({ celsius, target, heating }: State): void {
  oled.show([`${celsius.toFixed(1)}°C ${heating ? "heating" : ""}`, `Set ${target}°C`]);
  oled.bar(10, 1, 6, celsius / 30);
}

function update(changes: Partial<State>): void {
  state = { ...state, ...changes };
  state.heating = shouldHeat(state);
  heater.write(state.heating);
  draw(state);
}

/** The sensor's range is 0 to 40 degrees. */
const measure = (): void => update({ celsius: analogRead(sensor) * 40 });

measure();
setInterval(measure, 1000);
setWatch(() => update({ target: nextTarget(state.target) }), button, { repeat: true, edge: "rising", debounce: 25 });
