// Writes recorded.json from the Pico's firmware: STM32_FIRMWARE=... node test/interpreter/programs/record.js
import { writeFileSync } from "node:fs";
import { FirmwareBoard } from "../../support/firmware-board.js";
import { answersOn, printedOn, RECORDED } from "./answers.js";

const newBoard = () => new FirmwareBoard({ modules: { CharOLED: "" } });
const answers = Object.entries(RECORDED).map(([group, bodies]) => [group, answersOn(newBoard, bodies)]);
const recorded = { ...Object.fromEntries(answers), printed: printedOn(newBoard) };
writeFileSync(new URL("recorded.json", import.meta.url), `${JSON.stringify(recorded, null, 2)}\n`);
