import type { Options } from "./api";
import { fail, oneOf } from "./checks";

/** Adds to `options` the pins that the running board's profile gives for its bus. */
export const addProfilePins = (options: Options): void => {
  const board = process.env.BOARD.replace(/_IDF./, "");
  const bus = oneOf("bus", options.bus, "4bit 8bit 8080 serial i2c");
  const row = TABLE.boards.split(";").filter((entry) => entry.split(",")[0].split(" ").includes(board))[0];
  const fields = (row || "").split(",");
  const wiring = fields[bus + 1] || fail(`no ${options.bus} wiring for board ${board}; give the pins`);
  const pins = wiring.split("").map((letter) => {
    // A letter is a port and a pin, or a number in the board's only port; a space is no pin.
    const n = letter.charCodeAt(0) - 35 - +(letter > ",") - +(letter > ";");
    return global[fields[6] ? fields[6] + n : "ABCDE"[n >> 4] + (n & 15)] as Pin;
  });

  for (const name in options) oneOf("option", name, "address backpack reset" + TABLE.options);
  if ((HAS.us2066 || HAS.backpack) && bus > 3) {
    (options.i2c = global["I2C" + wiring[2]] as I2C).setup({ scl: pins[0], sda: pins[1] });
  } else {
    (bus > 2 ? "cs scl sdi sdo" : bus > 1 ? "rs rd wr" : "rs rw e").split(" ").forEach((name, i) => {
      options[name as "rs"] = pins[i];
    });
    if (bus < 3) options.data = pins.slice(3);
  }
};
