// A fault of each kind that the mock can inject, and what `charoled check` must say of it.
import * as assert from "uvu/assert";
import { readBoard } from "../../dist/build.js";
import { NHD, SO } from "./rig.js";

/** The model, its bus, the fault, the report's sentence, and the header pin of each wire that it must place. */
export const FAULT_CASES = [
  [NHD, "4bit", { kind: "swapped", wires: ["DB5", "DB7"] }, "DB5 and DB7 are swapped", { DB5: 12, DB7: 14 }],
  [NHD, "4bit", { kind: "cut", wire: "DB6" }, "DB6 is cut", { DB6: 13 }],
  [NHD, "8bit", { kind: "stuck", wire: "RS", level: 1 }, "RS is stuck high", { RS: 4 }],
  [NHD, "8080", { kind: "bridged", wires: ["DB0", "DB6"] }, "DB0 and DB6 are bridged", { DB0: 7, DB6: 13 }],
  [NHD, "4bit", { kind: "busy" }, "busy flag stuck", { RS: 4, DB7: 14 }],
  [NHD, "serial", { kind: "unplugged" }, "no answer", { "/CS": 16, SCL: 12, SDO: 13, SDI: 14 }],
  [SO, "i2c", { kind: "nack", afterBytes: 6 }, "I2C failed at 0x3C", { SCL: 7 }],
  [SO, "i2c", { kind: "swapped", wires: ["SDA", "SCL"] }, "SDA and SCL are swapped", { SCL: 7, SDA: "8 and 9" }],
  [SO, "i2c", { kind: "bridged", wires: ["SDA", "SCL"] }, "SDA and SCL are bridged", { SCL: 7 }],
  [SO, "i2c", { kind: "stuck", wire: "SCL", level: 0 }, "SCL is stuck low", { SCL: 7 }],
  [SO, "i2c", { kind: "cut", wire: "SDA" }, "nothing answers on I2C", { SDA: "8 and 9" }],
  [SO, "i2c", { kind: "unplugged" }, "nothing answers on I2C", { SCL: 7 }],
];

export const profileWiring = (board, model, bus) => ({ model, ...readBoard(board).wirings[bus].pins });

export function expectVerdict({ code, out, err }, expectedCode, verdict) {
  assert.is(code, expectedCode, out + err);
  assert.ok(out.match(/^Verdict: +(.*)/m)?.[1].includes(verdict), out + err);
}

export function expectFault(result, display, sentence, headerPins) {
  expectVerdict(result, 1, `FAULT: ${sentence}`);
  for (const [label, number] of Object.entries(headerPins)) {
    const boardPin = display.assembly.wires.get(label);
    assert.match(result.out, new RegExp(` ${label} +header pins? ${number} to board pin ${boardPin}\n`));
  }
}

/** The script at the report's end. */
export const scriptIn = ({ out }) => out.slice(out.lastIndexOf("\n\n")).trim();
