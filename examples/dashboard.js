var oled = require("CharOLED").connect({ model: "DM-OLED2004-610", bus: "4bit" });
var history = [];
var tick = 0;

// Made-up readings: put your own sensors here.
function measure() {
  tick++;
  return { celsius: 21.5 + 0.3 * Math.abs(3 - (tick % 6)), tank: (tick % 20) / 20 };
}

function update() {
  var reading = measure();
  history = history.concat(reading.celsius).slice(-12);
  oled.field(12, 0, 8, reading.celsius.toFixed(1) + "°C", "right");
  oled.sparkline(8, 1, 12, history);
  oled.bar(8, 2, 12, reading.tank);
}

oled.show(["Küche", "Trend", "Tank", "Today         0.42 €"]);
update();
setInterval(update, 250);
