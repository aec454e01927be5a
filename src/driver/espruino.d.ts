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
  call<R = Bytes>(self: unknown, argument: unknown): R;
  bind<F>(this: F, self: unknown): F;
  bind<A, B extends unknown[], R>(this: (a: A, ...rest: B) => R, self: unknown, a: A): (...rest: B) => R;
  bind<A, B, C extends unknown[], R>(this: (a: A, b: B, ...rest: C) => R, self: unknown, a: A, b: B): (...rest: C) => R;
}

type Required<T> = { [K in keyof T]-?: T[K] };
type Readonly<T> = { readonly [K in keyof T]: T[K] };
type Partial<T> = { [K in keyof T]?: T[K] };
type Pick<T, K extends keyof T> = { [P in K]: T[P] };
type Record<K extends string | number, V> = { [P in K]: V };

interface Number {
  toString(radix: number): string;
}

interface String {
  readonly length: number;
  readonly [index: number]: string;
  charAt(index: number): string;
  charCodeAt(index: number): number;
  /** A longer needle also matches when the end of the string cuts it off. */
  indexOf(needle: string, from?: number): number;
  includes(character: string): boolean;
  lastIndexOf(needle: string): number;
  padStart(length: number): string;
  trim(): string;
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
declare const String: { (value: unknown): string; fromCharCode(code: number): string };

interface RegExp {
  test(text: string): boolean;
}
declare function RegExp(source: string, flags?: string): RegExp;

interface Sequence<T> {
  readonly length: number;
  [index: number]: T;
  indexOf(item: T, from?: number): number;
  forEach(visit: (item: T, index: number) => unknown): void;
}

interface Array<T> extends Sequence<T> {
  /** Older firmware takes undefined for true. */
  every(test: (item: T, index: number) => boolean): boolean;
  concat(...items: (T | T[])[]): T[];
  filter(test: (item: T, index: number) => unknown): T[];
  find(test: (item: T) => unknown): T | undefined;
  fill(item: T): T[];
  findIndex(test: (item: T) => unknown): number;
  includes(item: T): boolean;
  splice(at: number, count: number): T[];
  pop(): T | undefined;
  shift(): T | undefined;
  sort(compare: (a: T, b: T) => number): T[];
  unshift(item: T): number;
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
declare const Array: (new (length: number) => unknown[]) & { prototype: unknown[] };

interface TypedArray extends Sequence<number> {
  readonly buffer: ArrayBuffer;
  map(convert: (item: number, index: number) => number): TypedArray;
  set(values: TypedArray, at: number): void;
  slice(): number[];
  subarray(from: number, to?: number): TypedArray;
}
declare const Uint8Array: new (length: number) => TypedArray;
declare const Int16Array: new (length: number) => TypedArray;
declare const Uint16Array: new (from: number | ArrayBuffer) => TypedArray;

declare const Object: Function & {
  assign<A, B, C = unknown>(target: A, source: B, ...more: C[]): A & B & C;
  keys(value: unknown): string[];
};
declare const Math: {
  abs(x: number): number;
  ceil(x: number): number;
  floor(x: number): number;
  max(...values: number[]): number;
  min(...values: number[]): number;
  round(x: number): number;
};
interface Error {
  message: string;
}
declare function Error(message: string): Error;
declare function atob(base64: string): string;
declare function btoa(bytes: string): string;
declare function isFinite(value: number): boolean;
// eslint-disable-next-line no-shadow-restricted-names -- there is no library to declare it
declare const NaN: number;
declare function parseInt(text: string, radix: number): number;

declare class Pin {
  private readonly isPin: true;
  constructor(numberOrName: number | string);
}
declare function digitalWrite(pins: Pin | Pin[], value: number): void;
declare function digitalRead(pins: Pin | Pin[]): number;
declare function shiftOut(pins: Pin[], options: { repeat: number }, words: TypedArray): void;
declare function pinMode(pin: Pin, mode?: "input_pullup" | "input_pulldown"): void;

/** Bytes as the firmware takes them: numbers, strings and arrays, nested at will. */
type Bytes = number | string | TypedArray | ArrayBuffer | Bytes[];

declare class SPI {
  setup(options: { sck?: Pin; mosi?: Pin; miso?: Pin; mode: number }): void;
  write(...dataThenChipSelect: (Bytes | Pin)[]): void;
  send(data: number[] | TypedArray, chipSelect: Pin): TypedArray;
  send(data: string, chipSelect: Pin): string;
}
interface I2C {
  /** What `setup` was given. */
  _options?: { sda?: Pin };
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
  sum(values: unknown[]): number;
  clip(value: number, min: number, max: number): number;
  reverseByte(byte: number): number;
  toString(...bytes: Bytes[]): string;
  /** Undefined if no run of free memory is long enough. */
  toFlatString(...bytes: Bytes[]): string | undefined;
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
declare function clearTimeout(id: number): void;
/** `global["\xff"]`, where the interpreter keeps its own state. */
interface HiddenRoot {
  timers: unknown[];
}
declare const process: { env: { BOARD: string } };
declare const global: Record<string, unknown>;
