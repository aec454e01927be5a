// node test/released/record-stack.js CHECKOUT && npm run format
// Writes stack.json from a built checkout of a release. It needs STM32_FIRMWARE.
import { writeFileSync } from "node:fs";
import { CASES, modulesOf, stackBytesOf } from "./stack.js";

const recording = CASES.map((each) => [each.name, stackBytesOf(each, modulesOf(each, process.argv[2]))]);
writeFileSync(new URL("stack.json", import.meta.url), JSON.stringify(Object.fromEntries(recording), null, 2) + "\n");
