// Espruino finds these names sooner than it finds the built-ins themselves, and they minify.

export const write = digitalWrite;
export const chr = String.fromCharCode;
export const toBytes = E.toUint8Array;
export const toByteString = E.toString;
export const mapInPlace = E.mapInPlace;
export const Words = Uint16Array;
export const read = digitalRead;
export const now = getTime;
