// What to tell the author of a script that still connects as Espruino's HD44780 module does.

export const HD44780_PINS = 6;

const advice = (wiring: string): string =>
  `CharOLED: connect takes one object of options. Write connect({ model: "NHD-0216KZW-AB5", ${wiring}, raw: true, wrap: false }), with your module's part number`;

/** `pins` are those of `connect(rs, en, d4, d5, d6, d7)`, as source. */
export const pinsAdvice = ([rs, e, ...data]: string[]): string =>
  advice(`rs: ${rs}, e: ${e}, data: [${data.join(", ")}]`);

/** For `connectI2C(i2c, address)`. */
export const i2cAdvice = (i2c = "I2C1", address = "0x27"): string => advice(`i2c: ${i2c}, address: ${address}`);
