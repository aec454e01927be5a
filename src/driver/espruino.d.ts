// The driver's whole world: it compiles with `noLib`, so whatever is not declared here is a type error.
// Declare only what Espruino has on every supported board.

/* eslint-disable @typescript-eslint/no-empty-object-type -- the compiler requires these names */
interface Object {}
interface Boolean {}
interface Function {}
interface NewableFunction {}
interface IArguments {}
/* eslint-enable @typescript-eslint/no-empty-object-type */

interface ArrayBuffer {
  readonly byteLength: number;
}

interface CallableFunction {
  apply<A, R>(this: (...args: A[]) => R, self: unknown, args: A[]): R;
  call(self: unknown, argument: unknown): Bytes;
  bind<F>(this: F, self: unknown): F;
  bind<A, B extends unknown[], R>(this: (a: A, ...rest: B) => R, self: unknown, a: A): (...rest: B) => R;
  bind<A, B, R>(this: (a: A, b: B) => R, self: unknown, a: A, b: B): () => R;
}

// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars -- a marker
interface ThisType<T> {}
type Partial<T> = { [K in keyof T]?: T[K] };
type Pick<T, K extends keyof T> = { [P in K]: T[P] };
type Record<K extends string | number, V> = { [P in K]: V };

interface Number {
  toString(radix: number): string;
}

interface String {
  readonly length: number;
  readonly [index: number]: string;
  charCodeAt(index: number): number;
  /** A longer needle also matches when the end of the string cuts it off. */
  indexOf(needle: string, from?: number): number;
  includes(character: string): boolean;
  startsWith(prefix: string, at?: number): boolean;
  substr(from: number, length?: number): string;
  slice(from: number, to?: number): string;
  split(separator: string): string[];
  padEnd(length: number, fill?: string): string;
  repeat(count: number): string;
  toLowerCase(): string;
  toUpperCase(): string;
  match(pattern: RegExp): (string[] & { index: number }) | null;
  replace(pattern: RegExp | string, by: string | ((match: string) => string | number)): string;
}
declare const String: { fromCharCode(code: number): string };

interface RegExp {
  test(text: string): boolean;
}
declare function RegExp(source: string, flags?: string): RegExp;

interface Sequence<T> {
  readonly length: number;
  [index: number]: T;
  indexOf(item: T): number;
  forEach(visit: (item: T, index: number) => unknown): void;
  every(test: (item: T, index: number) => unknown): boolean;
}

interface Array<T> extends Sequence<T> {
  concat(...items: (T | T[])[]): T[];
  filter(test: (item: T, index: number) => unknown): T[];
  find(test: (item: T) => unknown): T | undefined;
  includes(item: T): boolean;
  join(separator: string): string;
  map<U>(convert: (item: T, index: number) => U): U[];
  push(item: T): number;
  reduce<U>(fold: (sum: U, item: T) => U, first: U): U;
  reverse(): T[];
  slice(from?: number, to?: number): T[];
  some(test: (item: T, index: number) => unknown): boolean;
}
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- the compiler requires this name
interface ReadonlyArray<T> extends Sequence<T> {}
declare const Array: Function & { prototype: unknown[] };

interface TypedArray extends Sequence<number> {
  readonly buffer: ArrayBuffer;
  map(convert: (item: number, index: number) => number): TypedArray;
  slice(): number[];
  subarray(from: number, to?: number): TypedArray;
}
declare const Uint16Array: new (from: number | ArrayBuffer) => TypedArray;

declare const Object: Function & {
  assign<A, B>(target: A, ...sources: B[]): A & B;
  create(prototype: unknown): unknown;
  values<V>(value: Record<number, V>): V[];
};
declare const Math: {
  abs(x: number): number;
  max(...values: number[]): number;
  min(...values: number[]): number;
  round(x: number): number;
};
interface Error {
  message: string;
}
declare function Error(message: string): Error;
declare function atob(base64: string): string;
declare function parseInt(text: string, radix: number): number;

declare class Pin {
  private readonly isPin: true;
}
declare function digitalWrite(pins: Pin | Pin[], value: number): void;
declare function digitalRead(pins: Pin | Pin[]): number;
declare function pinMode(pin: Pin, mode?: "input_pullup" | "input_pulldown"): void;

/** Bytes as the firmware takes them: numbers, strings and arrays, nested at will. */
type Bytes = number | string | TypedArray | ArrayBuffer | Bytes[];

interface SPI {
  write(data: Bytes, chipSelect?: Pin): void;
  send(data: number[], chipSelect: Pin): TypedArray;
}
interface I2C {
  setup(options: { scl: Pin; sda: Pin }): void;
  writeTo(address: number, data: Bytes): void;
  readFrom(address: number, count: number): TypedArray;
}

interface Graphics {
  readonly buffer: ArrayBuffer;
  flip(): void;
}
declare const Graphics: {
  createArrayBuffer(width: number, height: number, bpp: 1, options: { vertical_byte: true; msb: false }): Graphics;
};

declare const E: {
  fromUTF8?: (value: unknown) => string | false;
  clip(value: number, min: number, max: number): number;
  toString(...bytes: Bytes[]): string;
  toUint8Array(...bytes: Bytes[]): TypedArray;
  toArrayBuffer(text: string): ArrayBuffer;
  mapInPlace(
    from: TypedArray | ArrayBuffer,
    to: TypedArray | ArrayBuffer,
    map: Sequence<number> | ((value: number) => void) | undefined,
    bits?: number,
  ): void;
};

declare function getTime(): number;
declare function setTimeout(callback: () => void, ms: number): number;
declare function setInterval(callback: () => void, ms: number): number;
declare function clearInterval(id: number): void;
declare const process: { env: { BOARD: string } };
declare const global: Record<string, unknown>;
