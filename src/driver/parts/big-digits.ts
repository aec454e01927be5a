// The digits are drawn in src/data/widgets.ts.
import type { WidgetCalls } from "../api";
import { fail, Limit, whole } from "../checks";
import { mapInPlace, toBytes, toByteString } from "../natives";
import type { Screen } from "../screen/screen";
import { toText, wordsOf } from "../strings";
import { type GlyphEncoder, Holder } from "../text/encoder";
import { alignmentOf, areaOf, fill } from "./area";
import { blocksFrom } from "./gauges";

/** A shape is its top half and then its bottom half, with a digit for each block. */
const enum Block {
  /** The blank block, which parts two wide shapes. */
  Gap = "0",
  FirstDigit = 0x30,
}

/** A number too small to write out is 0. One too big, and a failed reading, are dashes. @hot */
const withoutLetters = (text: string): string =>
  /[a-z]/.test(text)
    ? text.replace(/^.*\de-\d+$/, "0").replace(/NaN|Infinity|undefined|null|^.*\de\+\d+$/g, "--")
    : text;

/** It names the rest of the text too, as `character` may be only the first byte of a letter. */
const refuseFrom = (character: string, text: string): never =>
  fail("big digits have no " + text.substr(text.indexOf(character)));

/** The top and the bottom half of a text. @hot */
const halvesOf = (text: string): string[] => {
  const shapes = wordsOf(TABLE.bigShapes);
  let top = "";
  let bottom = "";
  let afterWide = false;
  for (const character of text) {
    const shape = shapes[TABLE.bigCharacters.indexOf(character)] || refuseFrom(character, text);
    const width = shape.length / 2;
    const gap = afterWide && width > 1 ? Block.Gap : "";
    top += gap + shape.substr(0, width);
    bottom += gap + shape.substr(width);
    afterWide = width > 1;
  }
  return [top, bottom];
};

export const bigDigitCalls = (screen: Screen, encoder: GlyphEncoder): Pick<WidgetCalls, "bigDigits"> => {
  const blocksByDigit = blocksFrom(encoder, Holder.BigDigits, TABLE.bigBlocks);
  return {
    /** @hot */
    bigDigits(x, y, width, value, align) {
      const area = areaOf(screen, x, whole("y", y, 0, screen.lastRow - 1), width);
      const alignment = alignmentOf(align);
      const halves = halvesOf(withoutLetters(toText(value).substr(0, Limit.Byte)));
      const cellsByDigit = toBytes("".padEnd(Block.FirstDigit), blocksByDigit());
      for (const half of halves) {
        const cells = toBytes(half.substr(0, area.width));
        mapInPlace(cells, cells, cellsByDigit);
        fill(screen, area, toByteString(cells), alignment);
        area.y++;
      }
      screen.commit();
      return !halves[0][area.width];
    },
  };
};
