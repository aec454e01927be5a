// Assembles a display from the calls that this build has.
import type { Display, Options } from "./api";
import { chooseBus } from "./bus/choose";
import { coreCalls } from "./calls/core";
import { glyphCalls } from "./calls/glyphs";
import { graphicsCalls } from "./calls/graphics";
import { modeCalls } from "./calls/modes";
import { rawCalls } from "./calls/raw";
import { readCalls } from "./calls/read";
import { selfTestCalls, suspects } from "./calls/self-test";
import { us2066Calls } from "./calls/us2066";
import { fail, inRange, Limit, oneOf } from "./checks";
import { Entry, Op } from "./controller/instructions";
import { Geometry2066 } from "./controller/us2066";
import { Ws0010 } from "./controller/ws0010";
import { blank, goHome } from "./cursor";
import { chooseFont } from "./fonts";
import { heal } from "./heal";
import { findModel } from "./models";
import { addProfilePins } from "./profile";
import { start } from "./start";
import type { Self } from "./state";
import { respell, Slot } from "./text/alphabet";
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
  HAS.widgets ? Object.assign<unknown, unknown>(gauges, bigDigits, marquee, screenSaver) : {},
);

const refuse = (d: Self, names: string, reason: string): void => {
  const refusal = (): never => fail(reason);
  for (const name of names.split(" ")) d[name as "on"] = refusal;
};

export const connect = (given: Options): Display => {
  const d = Object.create(calls) as Self;
  const options = Object.assign({}, given) as Options;
  const model = findModel(options.model);
  const us2066 = HAS.us2066 && !!model.direction;
  const time = (name: "waitUs" | "powerUpMs" | "healMs", usual: number): number =>
    (options[name] = inRange(name, options[name] === undefined ? usual : options[name], 0, Limit.Large, true));
  if (options.bus !== undefined) addProfilePins(options);
  const oneLine =
    HAS.modes && options.oneLine !== undefined
      ? oneOf("oneLine", options.oneLine, us2066 ? "(a_WS0010_only)" : "5x8 5x10") + 1
      : 0;
  const cols = model.cols;
  const rows = oneLine ? 1 : model.rows;
  const span = oneLine ? Ws0010.LineCells * 2 : us2066 ? Geometry2066.LineCells : rows > 2 ? cols : Ws0010.LineCells;

  // The first properties are the quickest to find, so those of the fast path lead.
  Object.assign(d, {
    cols,
    rows,
    cells: [],
    held: [],
    at: 0,
    dirty: 0,
    rest: 0,
    options,
    byteTime: time("waitUs", model.byteUs) / 1e6,
    us2066,
    span,
    reach: options.wrap === false ? span : cols,
    starts: [0, 1, 2, 3]
      .slice(0, rows)
      .map(
        (y) => Op.DdramAddress + (us2066 ? y * Geometry2066.LineStride : (y & 1) * Ws0010.SecondLine + (y >> 1) * cols),
      ),
    entry: Entry.Plain,
    cursorBits: 0,
    lit: true,
    level: us2066 ? 0x7f / 0xff : 1,
    stops: [],
  });
  blank(d);
  goHome(d);
  time("powerUpMs", us2066 ? 100 : 500);
  if (HAS.heal) time("healMs", 0);
  d.port = chooseBus(d, options, us2066);
  if (HAS.read || HAS.heal || HAS.selftest) d.readable = d.polled || !!(options.rw || options.rd || options.sdo);
  chooseFont(d, options.font === undefined ? (us2066 ? TABLE.us2066Default : TABLE.ws0010Default) : options.font);
  if (HAS.text) {
    d.slotBytes = oneLine > 1 ? 16 : 8;
    d.glyphCode = us2066 ? 0 : Ws0010.GlyphCode;
    d.owners = [];
    d.defined = {};
    // One lit row in the last slot is a canary: it lets a check tell a blank screen from a chip that lost power.
    d.glyphs = "\x15".padStart(Slot.Bytes, "\0");
    respell(d);
  } else d.special = new RegExp("[^" + TABLE.special.split(",")[d.romIndex] + "]");

  if (HAS.us2066 && us2066) {
    d.panel = model;
    d.look = d.tallRows = d.fading = d.dots = 0;
  }
  if (HAS.us2066 && HAS.modes && us2066) Object.assign(d, us2066Calls(d));
  else if (HAS.modes)
    refuse(
      d,
      "setReverse setGlyphBlink setMirror setRotation setDoubleHeight fade scrollDots",
      "this call needs a US2066",
    );
  if (TABLE.leftOut)
    for (const entry of TABLE.leftOut.split(";"))
      refuse(d, entry.split(":")[1], "left out of this build; use charoled build --with " + entry.split(":")[0]);
  // The HD44780 module's calls work without their object, as callbacks.
  if (HAS.raw && options.raw) {
    for (const name of "write clear print cursor setCursor createChar".split(" "))
      d[name as "on"] = d[name as "on"].bind(d);
    if (HAS.widgets) refuse(d, "bar sparkline bigDigits marquee", "this widget needs text, not raw codes");
  }

  try {
    start(d, options.powerUpMs!);
  } catch (error) {
    if (HAS.selftest && d.polled) (error as Error).message += ". Suspects: " + suspects(d).join("; ");
    throw error;
  }
  if (HAS.heal && options.healMs) every(d, options.healMs, () => heal(d));
  return d;
};
