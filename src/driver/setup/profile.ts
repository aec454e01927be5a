// The pins that the running board's profile has for each bus. The profiles are in boards/.
import type { Options } from "../api";
import { fail, oneOf } from "../checks";
import { wordsOf } from "../strings";

/** Two lists of words: the values of `process.env.BOARD` that it serves, and each bus's pins. */
export type Profile = [ids: string, wirings: string];

/** A pin is a letter, which counts `TABLE.pinNames` from this one. They are in the order of `TABLE.profileOptions`. */
const enum Letter {
  First = 0x23,
}

/** Returns the options that give the same wiring by hand. An I2C also gets `scl` and `sda`, to be set up with. */
export const profilePins = (bus: unknown): Partial<Options> => {
  const board = process.env.BOARD.replace(/_IDF./, "");
  const index = oneOf("bus", bus, "4bit 8bit 8080 serial i2c");
  const profile = TABLE.profiles.find((each) => wordsOf(each[0]).includes(board));
  const letters = profile && wordsOf(profile[1])[index];
  if (!letters) fail(`no ${bus} wiring for board ${board}; give the pins` + TABLE.trimmedHint);
  const names = wordsOf(TABLE.pinNames);
  const pins = letters!.split("").map((letter) => global[names[letter.charCodeAt(0) - Letter.First]]);
  const options: Record<string, unknown> = {};
  wordsOf(TABLE.profileOptions[index]).forEach(
    (option, i) => (options[option] = option == "data" ? pins.slice(i) : pins[i]),
  );
  return options;
};
