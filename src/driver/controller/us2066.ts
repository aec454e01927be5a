import { fail } from "../checks";
import { chr } from "../natives";
import { type AddDialect, type Base, type Dialect, type Effects, Rows } from "./controller";
import { Control, Op, Seconds } from "./instructions";

const enum Layout {
  LineStride = 0x20,
}

/** Function Set. Each change of RE rewrites some of these bits, so they are sent every time. */
const enum Switch {
  Leave = 0x28,
  Special = 0x01,
  DoubleHeight = 0x04,
  Enter = 0x2a,
  Reverse = 0x01,
  Extended = 0x02,
  GlyphBlink = 0x04,
}

const enum Extended {
  /** Four-line addressing, as at power-on. */
  FunctionSet = 0x09,
  InvertedCursor = 0x02,
  /** Bits of the direction command. */
  MirrorFlips = 0b01,
  RotationFlips = 0b11,
  Format = 0x10,
  ShiftsRows = 0x01,
  Rows = 0x10,
  DotScroll = 0x80,
  Rom = 0x72,
  EightGlyphs = 0x01,
}

const enum Panel {
  Off = 0x78,
  On = 0x79,
  Contrast = 0x81,
  Clock = 0xd5,
  Phase = 0xd9,
  SegPins = 0xda,
  Vcomh = 0xdb,
  Vsl = 0xdc,
  Fade = 0x23,
}

const enum Contrast {
  PowerOn = 0x7f,
  Full = 0xff,
}

export const addUs2066: AddDialect = (chip, bus, model) => {
  if (bus.narrow && !bus.resets) fail("a US2066 on 4 bits needs the pin reset: nothing else regains its nibble phase");
  /** Each is off until it is set. */
  const effects = { dotRows: Rows.All } as Effects;

  const enter = (): number =>
    Switch.Enter | (effects.reversed ? Switch.Reverse : 0) | (effects.glyphBlink ? Switch.GlyphBlink : 0);
  const leave = (): number => Switch.Leave | (effects.tallRows ? Switch.DoubleHeight : 0);

  /** Writes every mode register, the contrast, and any other `panel` commands. `shiftRows` are left ready to shift. */
  const sendRegisters = (panel: Bytes, shiftRows?: number): void => {
    const dotRows = !shiftRows && effects.dots && effects.dotRows;
    chip.instruct([
      enter(),
      model.direction! ^ (effects.mirrored ? Extended.MirrorFlips : 0) ^ (effects.rotated ? Extended.RotationFlips : 0),
      Extended.FunctionSet | (chip.cursorStyle > Control.Cursor ? Extended.InvertedCursor : 0),
      Extended.DotScroll | effects.dots,
      // Without double height, the format is the one for power-on.
      Extended.Format | (((effects.tallRows || 4) - 1) << 2) | (dotRows ? 0 : Extended.ShiftsRows),
      [Panel.On, Panel.Contrast, chip.doze ? 0 : Math.round(chip.level * Contrast.Full), panel, Panel.Off],
      leave() | Switch.Special,
      enter(),
      Extended.Rows | (shiftRows || dotRows || Rows.All),
      leave(),
    ]);
  };

  const fadeCommand = (): Bytes => [Panel.Fade, effects.fading ? ((effects.fading + 1) << 4) | effects.fadeStep : 0];

  Object.assign(chip, {
    rowStarts: [0, 1, 2, 3].slice(0, model.rows).map((y) => Op.DdramAddress + y * Layout.LineStride),
    level: Contrast.PowerOn / Contrast.Full,
    glyphHeight: 8,
    slotSize: 8,
    firstSlotCode: 0,
    // There are blink bits above the dots.
    largestRow: 0xff,
    probes: bus.polled && !bus.trustReads,
    probeAddresses: [0, 65, 3, 71, 15, 19, 51],
    addressAfter: (address) => (address % Layout.LineStride < model.lineCells - 1 ? address : address | 0x1f) + 1,
    cursorStyles: "off blink line block invert",
    clearSeconds: Seconds.LeastClear,
    homeSeconds: Seconds.LeastClear,
    dummyReads: !bus.i2cAddress,

    wakeUp: () => chip.openBus(0),

    synchronise(powerUpMs) {
      chip.openBus(powerUpMs);
      chip.recall();
      chip.darken();
      // Clear resets no mode, so each is written.
      chip.instruct(Switch.Enter);
      chip.instruct(Extended.Rom, chr((chip.fontNumber << 2) | Extended.EightGlyphs));
      sendRegisters([
        [
          Panel.Clock,
          model.clock!,
          Panel.Phase,
          model.phase!,
          Panel.SegPins,
          model.segPins!,
          Panel.Vcomh,
          model.vcomh!,
        ],
        model.vsl == null ? "" : [Panel.Vsl, model.vsl],
        fadeCommand(),
      ]);
    },

    // To send a fade that is running would begin it again.
    sendModes: () => sendRegisters(effects.fading ? "" : fadeCommand()),

    // The 00 feeds a command that awaits an argument.
    unlock: () => [0, Panel.Off, enter(), Panel.Off, leave(), leave()],

    switchOp: Op.FunctionSet,
    switchBits: Op.FunctionSet - 1,
    divertingBit: Switch.Extended,

    selectRows: (mask) => sendRegisters("", mask),

    setEffects(changes) {
      const isNew = Object.keys(changes).some((name) => +changes[name as "dots"]! != (+effects[name as "dots"] || 0));
      Object.assign(effects, changes);
      sendRegisters(changes.fading == null ? "" : fadeCommand());
      return isNew;
    },
  } satisfies Dialect & Pick<Base, "level" | "unlock">);
};
