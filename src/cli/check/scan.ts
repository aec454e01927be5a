// Which addresses answer on a display's I2C, and what is wrong with its two lines if none does.
import { isUs2066 } from "../../build/models.js";
import type { Bench } from "./bench.js";
import { hex, type Hookup } from "./hookup.js";
import { everyPlaceOf, jumperAdvice, placesOf } from "./places.js";
import type { Report } from "./report.js";

const from = (first: number, count: number): number[] => Array.from({ length: count }, (_, i) => first + i);

const US2066 = from(0x3c, 2);
const MCP23008 = from(0x20, 8);
/** The second eight are the PCF8574A's. */
const PCF8574 = [...from(0x20, 8), ...from(0x38, 8)];

/**
 * The lines are worked by hand, as software I2C ignores the acknowledge, and an STM32's hardware waits 1.4 s for one.
 * Each device gets its address and no data. Nine clocks free one that a reset left in the middle of a byte.
 */
const SURVEY = `
  function set(pin, high) {
    if (!high) digitalWrite(pin, 0);
    pinMode(pin, high ? "input_pullup" : "output");
  }
  function clock() {
    set(scl, 1);
    var level = digitalRead(sda);
    set(scl, 0);
    return level;
  }
  function stop() {
    set(sda, 0);
    set(scl, 1);
    set(sda, 1);
  }
  function answers(address) {
    set(sda, 0);
    set(scl, 0);
    for (var mask = 0x80; mask; mask >>= 1) {
      set(sda, (address << 1) & mask);
      clock();
    }
    set(sda, 1);
    var isAcknowledged = !clock();
    stop();
    return isAcknowledged;
  }
  function risesAlone(pin) {
    set(pin, 0);
    pinMode(pin, "input");
    var level = digitalRead(pin);
    set(pin, 1);
    return level;
  }
  set(sda, 1);
  set(scl, 1);
  set(scl, 0);
  for (var clocks = 0; clocks < 9 && !digitalRead(sda); clocks++) clock();
  var isLowWithClock = !digitalRead(sda);
  stop();
  var found = { isHigh: { SDA: digitalRead(sda), SCL: digitalRead(scl) } };
  found.areBridged = isLowWithClock && found.isHigh.SDA;
  found.hasPullUp = { SDA: risesAlone(sda), SCL: risesAlone(scl) };
  found.answering = found.isHigh.SDA && found.isHigh.SCL && !found.areBridged ? addresses.filter(answers) : [];
  pinMode(sda);
  pinMode(scl);`;

const LINES = ["SDA", "SCL"] as const;

interface Survey {
  isHigh: Record<(typeof LINES)[number], number>;
  hasPullUp: Survey["isHigh"];
  areBridged: boolean;
  answering: number[];
}

const survey = (bench: Bench, { wires, address }: Hookup, [sda, scl]: readonly string[]): Promise<Survey> =>
  bench.run(
    `var sda = ${wires.get(sda)}, scl = ${wires.get(scl)}, addresses = [${[...new Set([...PCF8574, address])]}];${SURVEY}`,
    "found",
  );

function possibleAddresses({ model, bus }: Hookup): number[] {
  if (isUs2066(model)) return US2066;
  return bus === "mcp23008" ? MCP23008 : PCF8574;
}

const listed = (addresses: number[]): string => addresses.map(hex).join(", ");

/** Returns the address to use instead, if only one can be the display's. */
function explainOthers(hookup: Hookup, answering: number[], report: Report): number | undefined {
  const possible = answering.filter((address) => possibleAddresses(hookup).includes(address));
  const pins = isUs2066(hookup.model) ? "SA0 (low for 0x3C, high for 0x3D)" : "the backpack's A0 to A2";
  const advice = possible.length
    ? [
        `Give connect ${possible.map((address) => `address: ${hex(address)}`).join(" or ")}, or change ${pins}.`,
        `Then check again; with --model, add --address ${hex(possible[0])}.`,
      ]
    : ["None of those can be this display. Check the model and the bus, and these wires:", ...everyPlaceOf(hookup)];
  report.fault("", `nothing answers at ${hex(hookup.address!)}`, ...advice);
  return possible.length === 1 ? possible[0] : undefined;
}

async function explainSilence(bench: Bench, hookup: Hookup, found: Survey, report: Report): Promise<void> {
  const low = LINES.filter((line) => !found.isHigh[line]);
  const both = placesOf(hookup, [...LINES]);
  if (low.length)
    return report.fault(
      "",
      `${low.join(" and ")} ${low.length > 1 ? "are" : "is"} stuck low`,
      "Look for a short to ground, or a device with no supply.",
      ...placesOf(hookup, low),
    );
  if (found.areBridged) return report.fault("", "SDA and SCL are bridged", ...both);
  const { answering } = await survey(bench, hookup, LINES.toReversed());
  if (answering.length) return report.fault("", "SDA and SCL are swapped", ...both);
  report.fault("", "nothing answers on I2C", "Check these wires:", ...everyPlaceOf(hookup), ...jumperAdvice(hookup));
}

/** Says whether the display's address answers. No other is written to: it may be a device that must not be. */
export async function scanI2c(
  bench: Bench,
  hookup: Hookup,
  report: Report,
): Promise<{ answers: boolean; betterAddress?: number }> {
  const found = await survey(bench, hookup, LINES);
  const { answering } = found;
  report.add("I2C", `Of 0x20 to 0x27 and 0x38 to 0x3F, these answer: ${listed(answering) || "none"}.`);
  const bare = LINES.filter((line) => found.isHigh[line] && !found.hasPullUp[line]);
  if (bare.length)
    report.add("", `No pull-up reaches ${bare.join(" or ")}: a wire is cut, or it needs 4.7 kOhm to 3.3 V.`);

  if (answering.includes(hookup.address!)) return { answers: true };
  if (answering.length) return { answers: false, betterAddress: explainOthers(hookup, answering, report) };
  await explainSilence(bench, hookup, found, report);
  return { answers: false };
}
