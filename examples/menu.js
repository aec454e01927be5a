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

// Pins that the display leaves free. The last of each line is for any other board.
var board = process.env.BOARD.split("_")[0];
var up = { ESP32: "D25", ESP32C3: "D8", ESP32S3: "D15", STM32F4DISCOVERY: "E7" }[board] || "A0"; // Up
var down = { ESP32: "D26", ESP32C3: "D10", ESP32S3: "D16", STM32F4DISCOVERY: "E8" }[board] || "A1"; // Down
var select = { ESP32: "D27", ESP32C3: "D9", ESP32S3: "D17", STM32F4DISCOVERY: "E9" }[board] || "A4"; // Select

// Each button joins its pin to ground.
function onPress(pin, action) {
  pinMode(pin, "input_pullup");
  setWatch(action, pin, { repeat: true, edge: "falling", debounce: 25 });
}

onPress(up, () => menu.move(-1));
onPress(down, () => menu.move(1));
onPress(select, () => menu.select());
open(main);
