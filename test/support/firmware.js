// The boards whose firmware the emulator boots, and the flash that each starts with.
import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { readBoard } from "../../dist/build.js";

export const STM32_FIRMWARE = process.env.STM32_FIRMWARE && resolve(process.env.STM32_FIRMWARE);

/** What only the emulator needs to know. `storageAt` is an offset into the flash. A button's pin rests low, unless it says. */
const CHIPS = {
  pico: { family: "f4", hertz: 84e6, storageAt: 0x4000 },
  wifi: { family: "f4", hertz: 100e6, storageAt: 0x10000 },
  "nucleo-f401re": { family: "f4", hertz: 84e6, storageAt: 0x60000, buttonRestsHigh: true },
  original: { family: "f1", hertz: 72e6, storageAt: 0x3b000 },
};

/** By profile name. */
export const FIRMWARE_BOARDS = Object.fromEntries(
  Object.entries(CHIPS).map(([name, chip]) => {
    const { ids, storageKB, fittings } = readBoard(name);
    return [name, { ...chip, id: ids[0], storageKB, button: fittings.get("BTN1") }];
  }),
);

const FLASH_BYTES = 1 << 20;
const ERASED = 0xff;
/** A Storage file is its size in a word, its name, and its content, padded to whole words. */
const WORD_BYTES = 4;
const NAME_BYTES = 28;

export function findFirmware(board) {
  if (!Object.hasOwn(FIRMWARE_BOARDS, board))
    throw new Error(`${board} cannot be emulated; these can: ${Object.keys(FIRMWARE_BOARDS).join(", ")}`);
  if (!STM32_FIRMWARE) throw new Error("STM32_FIRMWARE is not set");
  const elf = join(STM32_FIRMWARE, `${FIRMWARE_BOARDS[board].id}.elf`);
  if (!existsSync(elf)) throw new Error(`STM32_FIRMWARE has no firmware for the ${board}: ${elf} is missing`);
  return { ...FIRMWARE_BOARDS[board], elf };
}

/** Erased flash with `files` in Storage. Each is a string of bytes. The emulator adds the firmware. */
export function flashImage({ id, storageAt, storageKB }, files) {
  const flash = Buffer.alloc(FLASH_BYTES, ERASED);
  let at = storageAt;
  for (const [name, content] of Object.entries(files)) {
    const end = at + WORD_BYTES + NAME_BYTES + content.length;
    if (end > storageAt + storageKB * 1024)
      throw new Error(`${name} does not fit the ${storageKB} KB of ${id}'s Storage`);
    flash.writeUInt32LE(content.length, at);
    flash.write(name.padEnd(NAME_BYTES, "\0") + content, at + WORD_BYTES, "latin1");
    at = Math.ceil(end / WORD_BYTES) * WORD_BYTES;
  }
  return flash;
}
