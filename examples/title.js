var oled = require("CharOLED").connect({ model: "SO1602AWGB-UC-WB-U", bus: "i2c" });

oled.show(["♪", "Radio 2    98.1"]);
oled.marquee(2, 0, 14, "Dvořák – Symphony No. 9 “From the New World”", 300);
