// Sends raw bytes, and reads just enough of them that `print` and `restore` can carry on from where they lead.
import type { Cursor } from "../screen/cursor";
import { chr } from "../natives";
import { type Controller, Rows } from "./controller";
import { Control, Entry, Op, Shift } from "./instructions";

/** What the driver must learn from raw bytes. */
export interface Follower {
  /** `isCell` says that the byte is text, for which the cursor must be in a row. */
  beforeByte(isCell: boolean): void;
  showsText(): boolean;
  /** Points the chip at the cursor. */
  park(): void;
  /** The address counter went to this cell, or this many cells along. */
  moved(x: number, y: number): void;
  stepped(cells: number): void;
  turned(step: number, autoShift: boolean): void;
  cleared(): void;
  leftText(): void;
  wroteCell(code: number): void;
  wroteGlyphRow(at: number, row: number): void;
}

export interface RawPort {
  sendCommand(byte: number): void;
  sendData(byte: number): void;
  /** Whether the next data byte would go anywhere but a cell. */
  isOffText(): boolean;
  /** Whether a raw byte has turned the display off. */
  isDark(): boolean;
  /** The instructions that the HD44780 module's calls come to. */
  addressText(address: number): void;
  addressGlyph(slot: number): void;
  showCursor(block: unknown): void;
}

const enum Memory {
  LineSpan = 0x40,
  GlyphBytes = 0x40,
}

/** `reach` is the cells that a row has. */
export const createRawPort = (chip: Controller, cursor: Cursor, reach: number, follower: Follower): RawPort => {
  /** The chip is in an instruction set that is not followed. */
  let diverted = false;
  /** The place in glyph memory that data goes to, or -1. */
  let glyphAt = -1;
  /** How many cells that no row has lie before the cursor. */
  let gap = 0;
  let dark = false;

  const isOffText = (): boolean => chip.strayed && !diverted && (glyphAt >= 0 || gap > 0);

  /** The first raw byte finds the chip at the cursor, in the cursor's entry mode. So does one that starts a row. */
  const engage = (isData: boolean): void => {
    const isCell = isData && !isOffText() && !(chip.strayed && diverted);
    follower.beforeByte(isCell);
    if (chip.strayed && !(isCell && (cursor.x == 0 || cursor.x == reach - 1))) return;
    diverted = !follower.showsText();
    glyphAt = -1;
    gap = 0;
    if (diverted) return;
    follower.park();
    chip.sendRaw(Op.Entry | (cursor.step > 0 ? Entry.Increment : 0) | +cursor.autoShift, "");
  };

  const followAddress = (instruction: number): void => {
    const y = chip.rowStarts.findIndex((start) => instruction >= start && instruction < start + reach);
    glyphAt = -1;
    gap = y < 0 ? Memory.LineSpan - (instruction % Memory.LineSpan) : 0;
    if (y >= 0) return follower.moved(instruction - chip.rowStarts[y], y);
    follower.moved(0, Math.max(0, chip.rowStarts.indexOf(instruction + gap)));
  };

  const advance = (cells: number): void => {
    if (glyphAt >= 0) glyphAt = (glyphAt + cells) & (Memory.GlyphBytes - 1);
    else if (gap) gap -= cells;
    else follower.stepped(cells);
  };

  const follow = (byte: number): void => {
    const right = byte & Shift.Right ? 1 : -1;
    if (byte >= Op.DdramAddress) followAddress(byte);
    else if (byte >= Op.CgramAddress) glyphAt = byte - Op.CgramAddress;
    else if (byte >= Op.FunctionSet) return;
    else if (byte >= Op.Shift + Shift.Display) chip.noteShift!(-right, Rows.All);
    else if (byte >= Op.Shift) advance(right);
    else if (byte >= Op.Control) {
      dark = !(byte & Control.DisplayOn);
      chip.noteControl(byte);
    } else if (byte >= Op.Entry) follower.turned(byte & Entry.Increment ? 1 : -1, !!(byte & Entry.AutoShift));
    else if (byte) {
      if (byte == Op.Clear) follower.cleared();
      followAddress(Op.DdramAddress);
      chip.forgetShifts!();
      // Some modules keep their address and shift through a Clear.
      chip.goHome();
    }
  };

  const sendCommand = (byte: number): void => {
    engage(false);
    chip.sendRaw([byte], "");
    if (byte < Op.Entry) chip.awaitClear();
    if ((byte & ~chip.switchBits) == chip.switchOp) {
      diverted = !!(byte & chip.divertingBit);
      if (diverted && chip.diversionErases) follower.leftText();
    } else if (!diverted) follow(byte);
  };

  return {
    sendCommand,
    sendData(byte) {
      engage(true);
      chip.sendRaw("", chr(byte));
      if (diverted) return;
      if (glyphAt < 0 && cursor.autoShift) chip.noteShift!(cursor.step, Rows.All);
      if (glyphAt >= 0) follower.wroteGlyphRow(glyphAt, byte);
      if (glyphAt >= 0 || gap) advance(cursor.step);
      else follower.wroteCell(byte);
    },
    isOffText,
    isDark: () => dark,
    addressText: (address) => sendCommand(Op.DdramAddress | (address & 0xff)),
    addressGlyph: (slot) => sendCommand(Op.CgramAddress + slot * chip.slotSize),
    showCursor: (block) => sendCommand(Op.Control | Control.DisplayOn | (block ? Control.Cursor : Control.Underline)),
  };
};
