// The pins that the running board's profile has for each bus. The profiles are in boards/.
import type { Options } from "../api";
import { fail, oneOf } from "../checks";
import { wordsOf } from "../strings";

export interface Profile {
  /** The values of `process.env.BOARD` that it serves. */
  ids: string;
  /** For each bus, the names of its pins, in the order of `TABLE.profileOptions`. */
  pinNames: string[];
}

/** Returns the options that give the same wiring by hand. An I2C also gets `scl` and `sda`, to be set up with. */
export const profilePins = (bus: unknown): Partial<Options> => {
  const board = process.env.BOARD.replace(/_IDF./, "");
  const index = oneOf("bus", bus, "4bit 8bit 8080 serial i2c");
  const profile = TABLE.profiles.find((each) => wordsOf(each.ids).includes(board));
  const names = profile && profile.pinNames[index];
  if (!names) fail(`no ${bus} wiring for board ${board}; give the pins` + TABLE.trimmedHint);
  const pins = wordsOf(names!).map((name) => global[name]);
  const options: Record<string, unknown> = {};
  wordsOf(TABLE.profileOptions[index]).forEach(
    (option, i) => (options[option] = option == "data" ? pins.slice(i) : pins[i]),
  );
  return options;
};
