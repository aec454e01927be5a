var oled = require("CharOLED").connect({ model: "NHD-0216KZW-AB5", bus: "4bit" });
var g = oled.graphics();
var phase = 0;

function draw() {
  g.clear();
  g.drawString("MIC", 0, 5);
  for (var x = 15; x < g.getWidth(); x++) g.setPixel(x, 8 + 7 * Math.sin(phase + x / 6));
  g.flip();
  phase += 0.3;
}

draw();
setInterval(draw, 500);
