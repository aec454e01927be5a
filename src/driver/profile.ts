import { optionsOf } from "./bus/choose";
import type { Link } from "./bus/link";
import { fail, oneOf } from "./checks";
import { toBytes } from "./natives";

const enum Wiring {
  I2c = 4,
}

/** Gives the link the pins that the running board's profile has for its bus. */
export const addProfilePins = (link: Link): void => {
  const board = process.env.BOARD.replace(/_IDF./, "");
  const bus = oneOf("bus", link.bus, "4bit 8bit 8080 serial i2c");
  const fields = (TABLE.boards.split(";").find((row) => row.split(",")[0].split(" ").includes(board)) || "").split(",");
  const wiring = fields[bus + 1] || fail(`no ${link.bus} wiring for board ${board}; give the pins` + TABLE.trimmedHint);
  const pins = wiring.split("").map((letter) => {
    // A letter is a port and a pin, or a number in the board's only port; a space is no pin.
    const n = toBytes(letter)[0] - 35 - +(letter > ",") - +(letter > ";");
    return global[fields[6] ? "D" + n : "ABCDE"[n >> 4] + (n & 15)] as Pin;
  });

  if (HAS.i2c && bus == Wiring.I2c) {
    link.i2c = global["I2C" + wiring[2]] as I2C;
    link.data = pins;
  } else if (HAS.parallel || HAS.serial)
    optionsOf(bus && bus - 1)
      .split(" ")
      .forEach((name, i) => (link[name as "rs"] = (name == "data" ? pins.slice(i) : pins[i]) as Pin));
};
