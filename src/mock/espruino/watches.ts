// `setWatch`: an edge is noted with its time, and handled once the script has returned.
import {
  type Builtins,
  FirmwareError,
  isNumeric,
  isObject,
  JsArray,
  JsObject,
  needCallback,
  objectOf,
  runCallback,
  toFloat,
  toInt,
  toText,
  type Value,
} from "../../interpreter/index.js";
import { MS } from "../clock.js";
import type { Level, Terminal } from "../wire.js";
import type { Machine } from "./machine.js";
import { addWithId, removeId, type Timer, type Timers } from "./timers.js";
import type { Pin } from "./pin.js";

const BUTTON_DEBOUNCE_MS = 25;
const EDGES = new Map<Value, number>([
  ["rising", 1],
  ["falling", -1],
  ["both", 0],
]);

interface Watch {
  id: number;
  pin: Pin;
  callback: Value;
  repeats: boolean;
  /** 1 for rising, -1 for falling, 0 for both. */
  edge: number;
  debounceMs: number;
  dataPin?: Pin;
  /** The level that it last took as settled. */
  state: Level;
  lastTime?: number;
  /** While the pin bounces: the timer that waits it out, and the latest edge. */
  bounce?: { timer: Timer; edge: Edge };
}

interface Edge {
  level: Level;
  /** As `getTime` gave it, and by the clock. */
  time: number;
  ns: number;
  data?: boolean;
}

/** A pin that a script is waiting on, and the level at which it stood when the watch was set. */
export interface WatchedPin {
  pin: string;
  restLevel: Level;
}

function edgeOf(option: Value): number {
  const edge = isNumeric(option) ? Math.sign(toInt(option)) : EDGES.get(option);
  if (edge === undefined)
    throw new FirmwareError("TypeError", "'edge' in setWatch should be 1, -1, 0, 'rising', 'falling' or 'both'");
  return edge;
}

export class Watches {
  readonly records = new JsArray();
  private readonly watches = new Map<number, Watch>();
  private readonly listeners = new Map<
    Pin,
    { terminal: Terminal; listener: (level: Level) => void; restLevel: Level }
  >();

  /** `seconds` gives the board's time. */
  constructor(
    private readonly machine: Machine,
    private readonly timers: Timers,
    private readonly seconds: () => number,
  ) {}

  get pins(): WatchedPin[] {
    const pins = new Set([...this.watches.values()].map(({ pin }) => pin));
    return [...pins].map((pin) => ({ pin: pin.name, restLevel: this.listeners.get(pin)!.restLevel }));
  }

  /** Takes its listeners off the wires, which outlast a reset. */
  close(): void {
    for (const { terminal, listener } of this.listeners.values())
      terminal.listeners.splice(terminal.listeners.indexOf(listener), 1);
  }

  /** An STM32 has one interrupt for each pin number, whatever the port. */
  private sharesInterrupt(pin: Pin): boolean {
    const isRival = (other: Watch): boolean => other.pin !== pin && other.pin.name.slice(1) === pin.name.slice(1);
    return this.machine.firmware.family === "STM32" && [...this.watches.values()].some(isRival);
  }

  private add(callback: Value, target: Value, options: Value): Value {
    const { gpio, firmware } = this.machine;
    const pin = gpio.need(target);
    if (this.sharesInterrupt(pin))
      return void this.machine.print(
        "WARNING: Unable to set watch. You may already have a watch on a pin with the same number (eg. A0 and B0)",
      );
    const isButton = [...firmware.fittings].some(([name, fitted]) => name.startsWith("BTN") && fitted === pin.name);
    const given = isObject(options) ? options : objectOf({ repeat: options });
    const edge = edgeOf(given.get("edge") ?? Number(isButton));
    needCallback(callback);
    const id = addWithId(this.records, objectOf({ pin, cb: callback }));
    this.watches.set(id, {
      id,
      pin,
      callback,
      edge,
      repeats: !!given.get("repeat"),
      debounceMs: toFloat(given.get("debounce") ?? (isButton ? BUTTON_DEBOUNCE_MS : 0)),
      dataPin: gpio.find(given.get("data")),
      state: gpio.input(pin),
    });
    this.listenTo(pin);
    return id;
  }

  private listenTo(pin: Pin): void {
    if (this.listeners.has(pin)) return;
    const { realm, gpio, hardware } = this.machine;
    const { terminal } = hardware.pins.get(pin.name);
    const watchesOfPin = (): Watch[] => [...this.watches.values()].filter((watch) => watch.pin === pin);
    const listener = (level: Level): void => {
      const watches = watchesOfPin();
      const dataPin = watches.find((watch) => watch.dataPin)?.dataPin;
      const data = dataPin && !!gpio.sample(dataPin);
      const edge = { level: gpio.seen(pin, level), time: this.seconds(), ns: hardware.clock.now, data };
      if (watches.length) realm.queue(() => watchesOfPin().forEach((watch) => this.handle(watch, edge)));
    };
    terminal.listeners.push(listener);
    this.listeners.set(pin, { terminal, listener, restLevel: terminal.level });
  }

  private handle(watch: Watch, edge: Edge): void {
    if (!(watch.debounceMs > 0)) return this.accept(watch, edge);
    const due = edge.ns + watch.debounceMs * MS;
    if (watch.bounce) {
      watch.bounce.timer.due = due;
      watch.bounce.edge = edge;
    } else if (edge.level !== watch.state) {
      const timer = {
        due,
        record: new JsObject().set("watch", this.records.items[watch.id]),
        run: () => this.settle(watch),
      };
      watch.bounce = { timer, edge };
      this.timers.add(timer);
    }
  }

  private settle(watch: Watch): void {
    const { edge } = watch.bounce!;
    watch.bounce = undefined;
    if (edge.level !== watch.state) this.accept(watch, edge);
  }

  /** `lastTime` is that of the edge before, of either kind. */
  private accept(watch: Watch, { level, time, data }: Edge): void {
    const { pin, lastTime, edge } = watch;
    watch.state = level;
    watch.lastTime = time;
    if (edge === (level ? -1 : 1)) return;
    const event = objectOf({ state: !!level, lastTime, time, pin, ...(data !== undefined && { data }) });
    try {
      runCallback(this.machine.realm, watch.callback, undefined, [event]);
    } finally {
      if (!watch.repeats && this.watches.get(watch.id) === watch) this.remove(watch.id);
    }
  }

  private remove(id: number): void {
    this.watches.delete(id);
    removeId(this.records, id);
  }

  private clear(ids: Value[]): void {
    if (!ids.length) return this.watches.forEach(({ id }) => this.remove(id));
    if (ids[0] === undefined) throw new Error("clearWatch(undefined) not allowed. Use clearWatch() instead");
    if (!this.watches.has(ids[0] as number)) throw new Error(`Unknown Watch ${toText(ids[0])}`);
    this.remove(ids[0] as number);
  }

  get functions(): Builtins {
    return {
      setWatch: (callback, pin, options) => this.add(callback, pin, options),
      clearWatch: (...ids) => this.clear(ids),
    };
  }
}
