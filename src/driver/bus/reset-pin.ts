import type { Bus } from "./bus";
import { pause } from "./pace";
import type { PinAccess } from "./pins";

/** Makes `open` take the bus while /RES is low, so that no stray edge can leave the chip half-way through a byte. */
export const addResetPin = (bus: Bus, pin: Pin, access: PinAccess): void => {
  const open = bus.open;
  const release = bus.release;
  Object.assign(bus, {
    resets: true,
    open() {
      access.take([pin]);
      access.drive([pin], 0);
      open();
      pause(0.001);
      access.drive([pin], 1);
      pause(0.001);
    },
    release() {
      if (release) release();
      access.drive([pin], 0);
    },
  });
};
