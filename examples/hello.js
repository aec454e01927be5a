// The pins come from the board's profile. To see them: charoled wiring --model NHD-0216KZW-AB5
var oled = require("CharOLED").connect({ model: "NHD-0216KZW-AB5", bus: "4bit" });

oled.show(["Hello, Müller!", "21.5°C  5 €"]);
