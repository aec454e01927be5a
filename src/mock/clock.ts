export const US = 1_000;
export const MS = 1_000_000;
export const SECOND = 1_000_000_000;

/**
 * The least time, in nanoseconds, that the fastest board needs for each operation. Unless it says otherwise, each is
 * the interpreter's instruction count on x86-64, run at one instruction a cycle and 240 MHz, then halved for caution.
 * The board tests check them against an STM32's firmware.
 */
const LEAST_NS = {
  /** One pin of a digitalWrite or digitalRead: 290 instructions. */
  pin: 600,
  /** A bare store, or a step to the next word of a list: 50 instructions. */
  store: 104,
  /** A pin's write or read in software SPI, as on the WiFi at 100 MHz and one cycle an instruction. */
  spiPin: 240,
  /** The step to its next bit, likewise. */
  spiBit: 100,
  /** Calling a native function: 1,000 instructions, a sixth of the cheapest call that was counted. */
  call: 2_080,
  /** One pin of a shiftOut on an STM32: nine instructions, at 1.5 cycles each and the Discovery's 168 MHz. */
  shiftedPin: 80,
  /** One pin of software I2C: 58 instructions on an STM32, reckoned in the same way. */
  i2cPin: 510,
  /** How long an ESP32 drives a new output's old level, as on its firmware at 240 MHz. */
  oldLevel: 140,
  /** The two adjacent stores of shiftOut's clock on an STM32. */
  adjacentStores: 10,
};

/** Virtual time, in nanoseconds since the board was powered. */
export class Clock {
  now = 0;
  /** How long the script has done nothing but read the time. */
  private spun = 0;

  /** `speed` 1 is the fastest board; 0.01 is one a hundred times slower. */
  constructor(private readonly speed: number) {}

  wait(ns: number): void {
    this.now += ns;
    this.spun = 0;
  }

  spend(operation: keyof typeof LEAST_NS): void {
    this.wait(LEAST_NS[operation] / this.speed);
  }

  /** A script reads the time. A long spin takes longer strides, and so ends at most 1/64 late. */
  read(): number {
    const stride = Math.max(LEAST_NS.call / this.speed, this.spun / 64);
    this.spun += stride;
    return (this.now += stride);
  }
}
