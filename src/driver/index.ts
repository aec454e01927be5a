// connect: checks the options, then joins a bus, a controller, an encoder and a screen to the parts that this build has.
import type { Display, OnReady, Options } from "./api";
import { createBus } from "./bus/choose";
import { fail, leftOut } from "./checks";
import { createController } from "./controller/choose";
import type { RawPort } from "./controller/raw";
import { createCursor, followMemory } from "./screen/cursor";
import type { Hooks } from "./screen/hooks";
import { fullReach } from "./setup/models";
import { callNames, createCallsOnDemand, isLeftOut } from "./parts/on-demand";
import { checkSetup } from "./setup/options";
import { timerCalls } from "./parts/after";
import { startInBackground } from "./parts/background";
import { barCalls } from "./parts/bar";
import { createBasicCalls } from "./parts/basics";
import { bigDigitCalls } from "./parts/big-digits";
import { blinkCalls } from "./parts/blink";
import { effectCalls } from "./parts/effects";
import { createEntryPut, createShiftingPrinter, entryCalls } from "./parts/entry";
import { breakAtWords, chooseOverflow, flowCalls } from "./parts/flow";
import { glyphCalls } from "./parts/glyphs";
import { graphicsCalls } from "./parts/graphics";
import { hd44780Calls } from "./parts/hd44780";
import { keepHealing } from "./parts/heal";
import { isIntact } from "./parts/intact";
import { marqueeCalls } from "./parts/marquee";
import { modeCalls } from "./parts/modes";
import { createPrinter, createPut, type Printer } from "./parts/printer";
import { openRawPort, rawCalls } from "./parts/raw";
import { readCalls } from "./parts/read";
import { createRowCalls } from "./parts/rows";
import { saverCalls } from "./parts/screen-saver";
import { selfTestCalls } from "./parts/self-test";
import { sparklineCalls } from "./parts/sparkline";
import { createLetterJoiner } from "./parts/split-letters";
import { createScreen } from "./screen/screen";
import { findSuspects } from "./parts/suspects";
import { createTasks, type Tasks } from "./parts/tasks";
import { wordsOf } from "./strings";
import { createAsciiEncoder } from "./text/ascii";
import type { GlyphEncoder } from "./text/encoder";
import { takeRawCodes } from "./text/raw";
import { createUnicodeEncoder } from "./text/unicode";

export const connect = (given: Options, onReady?: OnReady): Display => {
  const setup = checkSetup(given || {});
  const model = setup.model;
  const options = setup.options;
  const cols = model.cols;
  const raw = HAS.raw && !!options.raw;
  const wraps = options.wrap !== false;
  const likeHd44780 = raw && !wraps;
  const reach = wraps ? cols : fullReach(model);

  const bus = createBus(options, model, setup.readPin, model.waitUs / 1e6);
  const chip = createController(bus, model, options);
  const encoder = (HAS.glyphs ? createUnicodeEncoder(chip) : createAsciiEncoder()) as GlyphEncoder;
  if (raw) takeRawCodes(encoder, chip.firstSlotCode);
  const cursor = createCursor(model.rows, reach);
  if (likeHd44780) followMemory(cursor, chip.rowStarts, reach);
  const hooks: Hooks = {};
  const screen = createScreen(chip, encoder, cursor, hooks, reach);
  const tasks = (HAS.timers && createTasks(bus.selectLine, bus.i2cAddress)) as Tasks;
  const close = HAS.timers ? tasks.stopAll : (): void => {};
  const useRom = (name: string): void => {
    if (HAS.glyphs) encoder.useRom(name, screen.wanted);
  };
  useRom(options.font ?? model.font);

  if (HAS.flow) chooseOverflow(screen, cursor, hooks, options.overflow);

  /** `put` places cells in one row, and the printer lays text out with it. Each later stage wraps an earlier one. */
  const makePrinter = (): Printer => {
    let put = HAS.modes
      ? createEntryPut(screen, encoder, chip, cursor, !likeHd44780)
      : createPut(screen, encoder, cursor);
    if (HAS.flow && options.wrap == "word") put = breakAtWords(put, screen, cursor);
    let printer = createPrinter(encoder, cursor, hooks, put, reach, wraps || raw, raw);
    if (HAS.text && !raw) printer = createLetterJoiner(printer, screen, chip, cursor, hooks);
    return HAS.modes ? createShiftingPrinter(printer, chip) : printer;
  };

  const rows = createRowCalls(screen, encoder, cols);
  const basics = createBasicCalls(screen, chip, cursor, hooks, makePrinter, model.powerUpMs);
  const display = {
    show: rows.show,
    line: rows.line,
    field: rows.field,
    print: basics.print,
    setCursor: basics.setCursor,
    clear: basics.clear,
    home: basics.home,
    cursor: basics.cursor,
    on: basics.on,
    off: basics.off,
    restore: basics.restore,
    close,
    cols,
    rows: model.rows,
  } as Display;

  let rawPort: RawPort | undefined;
  const openPort = (): RawPort => {
    rawPort = rawPort || openRawPort(screen, encoder, chip, cursor);
    return rawPort;
  };
  const checkIntact = (): boolean => isIntact(screen, encoder, chip, cols);
  const suspects = (error: unknown): string[] => findSuspects(options, bus, chip, error);

  /** The calls of an extra. Those that the controller cannot serve are missing. */
  const makePart = (extra: number, call: number): unknown => {
    if (raw && [EXTRA.bar, EXTRA.sparkline, EXTRA.bigdigits].includes(extra)) fail("widgets need raw: false");
    if (HAS.bar && extra == EXTRA.bar) return barCalls(screen, encoder);
    if (HAS.sparkline && extra == EXTRA.sparkline) return sparklineCalls(screen, encoder);
    if (HAS.bigdigits && extra == EXTRA.bigdigits) return bigDigitCalls(screen, encoder);
    if (HAS.glyphs && extra == EXTRA.glyphs) return glyphCalls(screen, encoder, chip, cursor, raw);
    if (HAS.flow && extra == EXTRA.flow) return flowCalls(screen, encoder, raw);
    if (HAS.marquee && extra == EXTRA.marquee) return marqueeCalls(screen, encoder, hooks, tasks);
    if (HAS.saver && extra == EXTRA.saver) return saverCalls(screen, chip, cursor, hooks, tasks);
    if (HAS.blink && extra == EXTRA.blink) return blinkCalls(screen, chip, hooks, tasks);
    if (HAS.after && extra == EXTRA.after) return timerCalls(screen, hooks, tasks);
    if (HAS.raw && extra == EXTRA.raw) return rawCalls(openPort());
    if (HAS.read && extra == EXTRA.read) return readCalls(screen, chip, bus, hooks, cols);
    if (HAS.graphics && extra == EXTRA.graphics)
      return chip.writeColumns ? graphicsCalls(screen, chip, hooks, cols) : {};
    if (HAS.selftest && extra == EXTRA.selftest)
      return selfTestCalls(screen, chip, bus, hooks, cols, checkIntact, suspects);
    if (HAS.modes && extra == EXTRA.modes)
      return Object.assign(
        modeCalls(screen, chip, close, useRom),
        entryCalls(screen, cursor),
        chip.setEffects && effectCalls(screen, chip),
      );
    if (!HAS.everyCall) leftOut(callNames()[call], wordsOf(TABLE.extras)[extra]);
  };
  /** The build must not make it anew for each call. @apart */
  const refusal = (): never => leftOut("this call", "its extra");
  createCallsOnDemand(display, makePart, model.lacks, HAS.fitted && refusal);
  display.has = (name) => (HAS.everyCall || !isLeftOut(name)) && name in display;
  if (likeHd44780) Object.assign(display, hd44780Calls(Object.assign({}, display), screen, chip, cursor, openPort()));
  const inBackground = typeof onReady == "function";
  if (!HAS.background && inBackground) leftOut("onReady", "background");

  // Nothing is refused from here on, and pins may move.
  if (HAS.timers) tasks.stopEarlier();
  if (HAS.i2c && options.bus == "i2c") options.i2c!.setup({ scl: options.scl!, sda: (options as { sda?: Pin }).sda! });
  if (HAS.background && inBackground) startInBackground(screen, chip, bus, hooks, tasks, model.powerUpMs, onReady);
  else if (!HAS.selftest) screen.restart();
  else
    try {
      screen.restart();
    } catch (error) {
      if (bus.polled) (error as Error).message += ". Suspects: " + suspects(error).join("; ");
      throw error;
    }
  if (HAS.heal && +options.healMs!)
    keepHealing(screen, chip, hooks, tasks.begin(), +options.healMs!, bus.readable, checkIntact);
  return display;
};
