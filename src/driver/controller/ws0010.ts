import { forEachChange } from "../changes";
import { fail, oneOf } from "../checks";
import type { Model } from "../setup/models";
import type { AddDialect, Dialect } from "./controller";
import { Entry, Op, Seconds } from "./instructions";

const enum FunctionBits {
  /** Of the font's number. */
  European = 0x01,
  Tall = 0x04,
  TwoLines = 0x08,
  EightBit = 0x10,
}

const enum Mode {
  Select = 0x13,
  Power = 0x04,
  Graphic = 0x08,
}

const enum Layout {
  SecondLine = 0x40,
  /** Glyphs are printed as codes 8 to 15: five zero nibbles in a row would resync some chips. */
  FirstSlotCode = 8,
}

const enum Wait {
  Converter = 0.01,
}

/** Five zeros reset the pairing of nibbles, and the next two reach 4-bit mode from either width. */
const regainStep = (settings: number): number[] => [0, 0, 0, 0, 0, Op.Home, Op.FunctionSet >> 4, settings];

/** On four lines, two blank columns in a row could make five zero nibbles. So a run ends between them. */
const endOfRun = (columns: string, from: number, narrow?: boolean): number => {
  // Espruino would also find half of the pair at the text's very end.
  const pair = narrow ? (columns + "!").indexOf("\0\0", from) : -1;
  return pair < 0 ? columns.length : pair + 1;
};

export const useOneLine = (model: Model, mode: unknown): void => {
  const tall = oneOf("oneLine", mode, "5x8 5x10");
  Object.assign(model, { rows: 1, lineCells: model.lineCells * 2, lineMode: tall * FunctionBits.Tall });
};

export const addWs0010: AddDialect = (chip, bus, model, options) => {
  const lineMode = model.lineMode ?? FunctionBits.TwoLines;
  const tall = lineMode == FunctionBits.Tall;
  /** Function Set, with the bus's width. */
  const functionSet = Op.FunctionSet | (bus.narrow ? 0 : FunctionBits.EightBit);

  const sendNibbles = (nibbles: number[], seconds: number): void =>
    chip.guard(() => {
      for (const nibble of nibbles) {
        bus.nibble!(nibble);
        bus.rest(seconds);
      }
    });

  const sendModes = (): void => {
    // There is no brightness: dim is the converter switched off.
    const dim = chip.level < 0.5 || chip.doze;
    chip.instruct(Mode.Select | (chip.showsPicture ? Mode.Graphic : 0) | (dim ? 0 : Mode.Power));
  };

  Object.assign(chip, {
    // The third and fourth rows continue the first two lines.
    rowStarts: [0, Layout.SecondLine, model.cols, Layout.SecondLine + model.cols]
      .slice(0, model.rows)
      .map((address) => Op.DdramAddress + address),
    glyphHeight: tall ? 11 : 8,
    slotSize: tall ? 16 : 8,
    firstSlotCode: Layout.FirstSlotCode,
    largestRow: 0b11111,
    probes: bus.polled,
    probeAddresses: [0, 65, 3, 71, 15, 31, 33],
    cursorStyles: "off blink line block",
    clearSeconds: bus.polled ? Seconds.LeastClear : Seconds.LongestClear,
    homeSeconds: 0,
    switchOp: Mode.Select,
    switchBits: Mode.Power | Mode.Graphic,
    divertingBit: Mode.Graphic,
    diversionErases: true,

    wakeUp(): void {
      chip.showsPicture = false;
      // Eight lines have many more guesses to try, and seldom need the second round.
      const rounds = regainStep(lineMode).concat(bus.narrow ? regainStep(lineMode) : []);
      sendNibbles(rounds.concat(functionSet >> 4, lineMode), Seconds.Byte);
    },

    synchronise(powerUpMs?: number): void {
      const settings = lineMode | chip.fontNumber;
      // The European fonts are forbidden on four bits, even in passing.
      const passing = bus.narrow ? settings : settings & ~FunctionBits.European;
      chip.openBus(powerUpMs);
      if (bus.nibble) {
        // The first round may fail, as a zero before it spoils the count.
        const nibbles = regainStep(FunctionBits.TwoLines).concat(
          regainStep(passing),
          0,
          Op.Control,
          functionSet >> 4,
          settings,
        );
        sendNibbles(nibbles, Seconds.AnyInstruction);
      } else {
        // Serial ignores DL, but a module that takes Function Set only when DL changes still needs it to.
        for (const instruction of [Op.Control, Op.FunctionSet | passing, functionSet | settings])
          chip.instruct(instruction);
      }
      chip.instruct(Entry.Plain);
      // Some modules need the converter cycled. This also leaves graphic mode.
      for (const power of [0, Mode.Power]) {
        chip.instruct(Mode.Select | power);
        bus.rest(Wait.Converter);
      }
    },

    showPicture(wanted: boolean): void {
      chip.showsPicture = wanted;
      sendModes();
    },

    sendModes,

    checkFont(name: unknown, fontNumber: number): void {
      if (fontNumber & FunctionBits.European && bus.narrow && !options.forceFont)
        fail(`font ${name} can freeze a WS0010 on 4 bits; use 8 bits, or forceFont: true`);
    },

    writeColumns(band: number, next: string, old: string): void {
      chip.instruct(Op.CgramAddress | band);
      forEachChange(next, old, band, (x, _, columns) => {
        let from = 0;
        while (from < columns.length) {
          const to = endOfRun(columns, from, bus.narrow);
          chip.instruct(Op.DdramAddress + x + from, columns.slice(from, to));
          from = to;
        }
      });
    },
  } satisfies Dialect);
};
