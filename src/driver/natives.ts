// Espruino finds these names sooner than it finds the built-ins themselves, and they minify.
// None may be given bound arguments: to call it then writes outside a buffer on Espruino's stack.

export const writePins = digitalWrite;
export const readPins = digitalRead;
export const now = getTime;
export const chr = String.fromCharCode;
export const toBytes = E.toUint8Array;
export const toByteString = E.toString;
export const mapInPlace = E.mapInPlace;
export const Words = Uint16Array;
