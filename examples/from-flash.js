// Upload this with charoled upload --save, and it starts at every power-on.
var oled;

function onInit() {
  // After save() the display object is still there, but the module has lost its power and needs restoring.
  if (oled) return oled.restore();

  oled = require("CharOLED").connect({ model: "NHD-0216KZW-AB5", bus: "4bit", healMs: 10000 });
  oled.show(["Ready", "Press the button"]);
  oled.screenSaver(30000, 120000);

  var presses = 0;
  setWatch(() => oled.line(1, "Presses: " + ++presses), BTN, { repeat: true, edge: "rising", debounce: 25 });
}
