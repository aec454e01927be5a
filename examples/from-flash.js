// Upload this with charoled upload --save, and it starts at every power-on.
var oled;

function onInit() {
  // After save() the display object is still there, but the module has lost its power and needs restoring.
  if (oled) return oled.restore();

  oled = require("CharOLED").connect({ model: "NHD-0216KZW-AB5", bus: "4bit", healMs: 10000 });
  oled.show(["Ready", "Press the button"]);
  oled.screenSaver(30000, 120000);

  // On an ESP32-C3, BTN is one of the display's pins, and D9 is the BOOT button.
  var button = process.env.BOARD.startsWith("ESP32C3") ? D9 : BTN;
  var presses = 0;
  setWatch(() => oled.line(1, "Presses: " + ++presses), button, { repeat: true, edge: "rising", debounce: 25 });
}
