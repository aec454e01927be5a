// What `bind` makes.
import type { Place } from "../../build/place.js";
import { ScriptFunction } from "./functions.js";
import type { Realm } from "./realm.js";
import { FirmwareFunction, JsFunction, type Value } from "./values.js";

const OVERRUN =
  "calls a built-in function that has bound arguments, which makes Espruino write outside its stack buffer. " +
  "On some firmware the arguments get lost. Wrap the call instead, as in level => digitalWrite(A0, level)";

export class BoundFunction extends JsFunction {
  target: JsFunction;
  readonly given: Value[];
  /** Where it was made, which is the only place there is when a timer calls it. */
  private readonly place?: Place;

  constructor(
    private readonly realm: Realm,
    target: JsFunction,
    private readonly self: Value,
    given: Value[],
  ) {
    super();
    this.place = realm.place;
    const earlier = target instanceof BoundFunction ? target : undefined;
    this.target = earlier?.target ?? target;
    if (earlier) this.self = earlier.self;
    // A script's function takes no bound argument from the first undefined one on.
    const isCut = this.target instanceof ScriptFunction && given.includes(undefined);
    this.given = [...(earlier?.given ?? []), ...(isCut ? given.slice(0, given.indexOf(undefined)) : given)];
  }

  /**
   * The firmware makes room for a built-in's bound arguments in proportion to those that it has been handed. A call in
   * script hands it none, as its arguments are still to be parsed.
   */
  checkRoom(handedArguments: number): void {
    if (handedArguments || !this.given.length || !(this.target instanceof FirmwareFunction)) return;
    this.realm.place ??= this.place;
    this.realm.warn(OVERRUN);
  }

  call(_self: Value, args: Value[]): Value {
    this.checkRoom(args.length);
    return this.target.call(this.self, [...this.given, ...args]);
  }

  /** The firmware's is a copy of its target, which itself keeps its scope. */
  override dropScope(): void {
    if (this.target instanceof ScriptFunction) this.target = this.target.copy();
    this.target.dropScope();
  }

  override holds(): unknown[] {
    return [...super.holds(), this.target, this.self, ...this.given];
  }
}
