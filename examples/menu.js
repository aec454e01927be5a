// A boiler's panel: a clock, and behind it a menu, all worked by one knob.
var oled = require("CharOLED").connect({ model: "NHD-0216KZW-AB5", bus: "4bit" });
var menus = require("CharOLEDMenu");
var clock;

function drawClock() {
  oled.line(0, new Date().toString().split(" ")[4].substr(0, 5), "center");
  oled.line(1, main.Mode.value + " " + main.Target.value + "°C", "center");
}

function goHome() {
  menus.close(oled);
  drawClock();
  clock = setInterval(drawClock, 1000);
}

var main = {
  "": { title: "Boiler", back: goHome },
  Target: { value: 55, min: 30, max: 80, step: 5, format: (v) => v + "°C", onchange: (v) => print("Target", v) },
  Mode: { value: "Eco", choices: ["Off", "Eco", "Comfort"] },
  Start: { value: 390, edit: "time" },
};

function openMenu() {
  clearInterval(clock);
  menus.list(oled, main);
}

// The knob's two pins and its switch, which the display leaves free. Each joins its pin to ground.
{
  const PINS = { ESP32: "D25 D26 D27", ESP32C3: "D8 D10 D9", ESP32S3: "D15 D16 D17", STM32F4DISCOVERY: "E7 E8 E9" };
  const pins = (PINS[process.env.BOARD.split("_")[0]] || "A0 A1 A4").split(" ");
  menus.controls(oled, { knob: [pins[0], pins[1]], select: pins[2], open: openMenu });
}
goHome();
