// A user's unit test, run against the installed package.
import assert from "node:assert/strict";
import { loadScript } from "espruino-char-oled/mock";

const board = loadScript("hello.js");
board.advance(1000);
assert.deepEqual(board.display.lines(), ["Hello, Müller!", "21.5°C  5 €"]);
