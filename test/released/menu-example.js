var oled = require("CharOLED").connect({ model: "NHD-0216KZW-AB5", bus: "4bit" });
var menus = require("CharOLEDMenu");
var menu;

function open(items) {
  menu = menus.list(oled, items);
}

var settings = {
  "": { title: "Settings", back: () => open(main) },
  "Eco mode": { value: false, format: (on) => (on ? "On" : "Off") },
  "Start in the morning at": { value: 6, min: 0, max: 23, wrap: true, format: (hour) => hour + ":00" },
};

var main = {
  "": { title: "Boiler" },
  Target: { value: 55, min: 30, max: 80, step: 5, format: (v) => v + "°C", onchange: (v) => console.log("Target", v) },
  "Heat now": () => oled.show(["Heating to", main.Target.value + "°C"]),
  Settings: () => open(settings),
};

// Each button joins its pin to ground.
function onPress(pin, action) {
  pinMode(pin, "input_pullup");
  setWatch(action, pin, { repeat: true, edge: "falling", debounce: 25 });
}

onPress(A0, () => menu.move(-1)); // Up
onPress(A1, () => menu.move(1)); // Down
onPress(A4, () => menu.select()); // Select
open(main);
