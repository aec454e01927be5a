// Assembles a display from the calls that this build has.
import type { Display, Options } from "./api";
import { chooseBus } from "./bus/choose";
import { coreCalls } from "./calls/core";
import { glyphCalls } from "./calls/glyphs";
import { graphicsCalls } from "./calls/graphics";
import { modeCalls } from "./calls/modes";
import { rawCalls } from "./calls/raw";
import { readCalls } from "./calls/read";
import { selfTestCalls } from "./calls/self-test";
import { us2066Calls } from "./calls/us2066";
import { fail, milliseconds, oneOf } from "./checks";
import { Entry, Op } from "./controller/instructions";
import { Geometry2066 } from "./controller/us2066";
import { Ws0010 } from "./controller/ws0010";
import { blank, goHome } from "./cursor";
import { useFont } from "./fonts";
import { heal } from "./heal";
import { applyModel } from "./models";
import { addProfilePins } from "./profile";
import { start } from "./start";
import type { Self } from "./state";
import { Row } from "./text/alphabet";
import { Slot } from "./text/slots";
import { every } from "./timers";
import { bigDigits } from "./widgets/big-digits";
import { gauges } from "./widgets/gauges";
import { marquee } from "./widgets/marquee";
import { screenSaver } from "./widgets/screen-saver";

const calls = Object.assign<unknown, unknown>(
  coreCalls,
  HAS.text ? glyphCalls : {},
  HAS.modes ? modeCalls : {},
  HAS.raw ? rawCalls : {},
  HAS.read ? readCalls : {},
  HAS.graphics ? graphicsCalls : {},
  HAS.selftest ? selfTestCalls : {},
  HAS.widgets ? gauges : {},
  HAS.widgets ? bigDigits : {},
  HAS.widgets ? marquee : {},
  HAS.widgets ? screenSaver : {},
);

export const connect = (options: Options): Display => {
  const d = Object.create(calls) as Self;
  // Espruino searches an object from its start, and is slow to find nothing; so what every update reads comes first.
  d.transfer = d.special = d.dirty = d.starts = d.held = d.shown = d.cells = d.reach = 0 as never;
  d.polled = d.byteTime = d.sentAt = d.cursorBits = d.astray = d.away = 0;
  if (HAS.widgets) d.doze = d.wake = 0;
  Object.assign(d, options);
  const byteUs = applyModel(d);
  const us2066 = HAS.us2066 && (!HAS.ws0010 || d.us2066);
  const cols = d.cols;
  let lineCells = us2066 ? Geometry2066.LineCells : d.rows > 2 ? cols : Ws0010.LineCells;

  if (HAS.text) d.slotBytes = 8;
  if (HAS.modes && d.oneLine != null) {
    if (us2066) fail("oneLine needs a WS0010");
    d.slotBytes = 8 << oneOf("oneLine", d.oneLine, "5x8 5x10");
    d.rows = 1;
    lineCells = Ws0010.LineCells * 2;
  }
  d.reach = d.wrap === false ? lineCells : cols;
  d.starts = [0, 1, 2, 3]
    .slice(0, d.rows)
    .map(
      (y) => Op.DdramAddress + (us2066 ? y * Geometry2066.LineStride : (y & 1) * Ws0010.SecondLine + (y >> 1) * cols),
    );
  d.held = [];
  d.everyRow = HAS.text ? (Row.Glyphs + "0123").slice(0, d.rows + 1) : "0123".slice(0, d.rows);
  d.byteTime = milliseconds("waitUs", d.waitUs ?? byteUs, 0) / 1e6;
  d.startMs = milliseconds("powerUpMs", d.powerUpMs ?? (us2066 ? 100 : 500), 0);
  if (HAS.modes) d.entry = Entry.Plain;
  if (HAS.modes || HAS.us2066) d.level = us2066 ? 0x7f / 0xff : 1;
  if (HAS.heal || HAS.widgets) d.timers = {};
  if (HAS.heal) milliseconds("healMs", d.healMs ?? 0, 0);
  if (HAS.text) {
    d.glyphCode = us2066 ? 0 : Ws0010.GlyphCode;
    d.waiting = "";
    d.owners = [""];
    d.points = [];
    d.codes = {};
    d.defined = {};
    // A lit first row is a canary: it lets a check tell a blank screen from a chip that lost power.
    d.glyphs = "5".padEnd(Slot.Bytes);
  }
  blank(d);
  goHome(d);
  if (d.bus != null) addProfilePins(d);
  chooseBus(d, options, us2066);
  useFont(d, d.font ?? (us2066 ? TABLE.us2066Default : TABLE.ws0010Default));

  if (HAS.modes) {
    const extras = us2066Calls(d);
    const refusal = fail.bind(0, "this call needs a US2066");
    for (const name in extras) d[name as "fade"] = us2066 ? extras[name as "fade"] : refusal;
  }
  if (TABLE.leftOut) {
    const refusal = fail.bind(0, "this call is left out; add its extra with charoled build --with");
    for (const name of TABLE.leftOut.split(" ")) d[name as "on"] = refusal;
  }
  // The HD44780 module's calls work without their object, as callbacks.
  if (HAS.raw && d.raw) {
    for (const name of "write clear print cursor setCursor createChar".split(" "))
      d[name as "on"] = d[name as "on"].bind(d);
    if (HAS.widgets) d.bar = d.sparkline = d.bigDigits = fail.bind(0, "widgets need raw: false");
  }

  if (HAS.i2c && d.bus == "i2c") d.i2c!.setup({ scl: d.data![0], sda: d.data![1] });
  try {
    start(d, d.startMs, d.polled);
  } catch (error) {
    if (HAS.selftest && d.polled) (error as Error).message += ". Suspects: " + d.selfTest().faults.join("; ");
    throw error;
  }
  if (HAS.heal && d.healMs) every(d, d.healMs, () => heal(d));
  return d;
};
