// The ways in which a script fails.
import { Accessor, JsObject, type Native, NativeFunction, objectOf, type Value } from "./values.js";

/** What a `throw` statement threw. */
export class Thrown {
  constructor(readonly value: Value) {}
}

export type ErrorType = "Error" | "TypeError" | "SyntaxError" | "ReferenceError" | "InternalError";

/** An exception of the firmware's, which a script can catch. Any other `Error` from the host counts as one too. */
export class FirmwareError extends Error {
  constructor(
    readonly type: ErrorType,
    message: string,
  ) {
    super(message);
  }
}

/** Ends the script where it stands: no `catch` or `finally` runs, so it cannot hide that the mock gave up. */
export class Halt extends Error {}

export class NotModelled extends Halt {
  constructor(what: string, advice = "") {
    super(`not modelled: ${what}${advice}`);
  }
}

export const USE_A_STAND_IN = "; give the mock a stand-in for it (--stand-in, or the options modules and globals)";

/** Functions that a board has and the mock does not. They exist, and say so when called. */
export function notModelled(prefix: string, names: string): Record<string, Native> {
  const refuse =
    (name: string): Native =>
    () => {
      throw new NotModelled(prefix + name, USE_A_STAND_IN);
    };
  return Object.fromEntries(names.split(" ").map((name) => [name, refuse(name)]));
}

/** A class or an object that a board has and the mock does not. To call it, or to read any member, says so. */
export class Unmodelled extends NativeFunction {
  constructor(private readonly name: string) {
    super(notModelled("", name)[name]);
  }

  override builtin(member: string): Value {
    throw new NotModelled(`${this.name}.${member}`, USE_A_STAND_IN);
  }
}

/** An object with `members`, and with others, `names`, that say so when they are read. */
export function withUnmodelled(members: Record<string, Value>, prefix: string, names: string): JsObject {
  const others = new JsObject();
  for (const [name, refuse] of Object.entries(notModelled(prefix, names)))
    others.set(name, Object.assign(new Accessor(), { getter: new NativeFunction(refuse) }));
  return objectOf(members, others);
}
