var oled = require("CharOLED").connect({ model: "NHD-0216KZW-AB5", bus: "4bit" });

function twoDigits(n) {
  return ("" + n).padStart(2, "0");
}

function draw() {
  var now = new Date();
  oled.bigDigits(0, 0, 16, twoDigits(now.getHours()) + ":" + twoDigits(now.getMinutes()));
  setTimeout(draw, (60 - now.getSeconds()) * 1000);
}

draw();
