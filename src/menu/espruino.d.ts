// What the menu uses of Espruino, besides what the driver does.

type NonNullable<T> = T & {};

interface ReadonlyArray<T> {
  map<U>(convert: (item: T, index: number) => U): U[];
}

declare class Date {
  constructor(year: number, month: number, day: number, hours: number, minutes: number, seconds: number, ms: number);
  getTime(): number;
  getFullYear(): number;
  getMonth(): number;
  getDate(): number;
  getHours(): number;
  getMinutes(): number;
  getSeconds(): number;
  getMilliseconds(): number;
}

declare function parseFloat(text: string): number;
declare function require(name: string): unknown;

/** What the interrupt captured. */
interface Edge {
  state: boolean;
  time: number;
  lastTime?: number;
}
interface WatchOptions {
  repeat: true;
  edge: "both";
  debounce: 0;
}
/** Undefined if the pin cannot be watched. */
declare function setWatch(callback: (edge: Edge) => void, pin: Pin, options: WatchOptions): number | undefined;
declare function clearWatch(id: number): void;
declare function getPinMode(pin: Pin): string;

// eslint-disable-next-line no-shadow-restricted-names -- there is no library to declare it
declare const Infinity: number;
