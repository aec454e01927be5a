// Espruino's `E`, and its loose idea of a list of bytes.

/** The sandbox's own constructors, so that what a script receives lacks what Espruino's lack. */
export interface Realm {
  Uint8Array: Uint8ArrayConstructor;
  Error: ErrorConstructor;
}

const isBuffer = (data: unknown): data is ArrayBuffer =>
  Object.prototype.toString.call(data) === "[object ArrayBuffer]";

/** Numbers, strings, arrays and `{data, count}`, nested at will. */
export function toBytes(data: unknown, bytes: number[] = []): number[] {
  if (typeof data === "string") for (let i = 0; i < data.length; i++) bytes.push(data.charCodeAt(i) & 0xff);
  else if (isBuffer(data)) toBytes(new Uint8Array(data), bytes);
  else if (Array.isArray(data) || ArrayBuffer.isView(data)) for (const item of data as unknown[]) toBytes(item, bytes);
  else if (data && typeof data === "object" && "count" in data && "data" in data)
    for (let i = 0; i < Number(data.count); i++) toBytes(data.data, bytes);
  else bytes.push(Number(data) & 0xff);
  return bytes;
}

export const byteString = (bytes: number[]): string => Buffer.from(bytes).toString("latin1");

type Numbers = Uint8Array | ArrayBuffer;

/** Regroups `from` into pieces of `bits`, high ones first unless negative, and stores each through `map`. */
function mapInPlace(
  from: Numbers,
  to: Numbers,
  map?: number[] | ((value: number, index: number) => number),
  bits = 0,
): void {
  const [source, target] = [from, to].map((array) => (isBuffer(array) ? new Uint8Array(array) : array));
  const width = source.BYTES_PER_ELEMENT * 8;
  const size = Math.abs(bits) || width;
  for (let i = 0; i < target.length && i * size < source.length * width; i++) {
    let value = 0;
    for (let bit = 0; bit < size; bit++) {
      const place = i * size + bit;
      const set = (source[Math.floor(place / width)] >> (bits < 0 ? place % width : width - 1 - (place % width))) & 1;
      value |= set << (bits < 0 ? bit : size - 1 - bit);
    }
    target[i] = typeof map === "function" ? map(value, i) : map ? map[value] : value;
  }
}

export const byteFunctions = (realm: Realm): object => ({
  toString: (...data: unknown[]): string => byteString(toBytes(data)),
  toUint8Array: (...data: unknown[]): Uint8Array => new realm.Uint8Array(toBytes(data)),
  toArrayBuffer: (text: string): ArrayBuffer => new realm.Uint8Array(Buffer.from(text, "latin1")).buffer,
  mapInPlace,
});
