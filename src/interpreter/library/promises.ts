// `Promise`. A rejection is an error at once if nothing is waiting for it, and `resolve` takes a turn of the queue.
import { toText, typeName } from "../language/convert.js";
import { FirmwareError } from "../language/errors.js";
import { elementsOf, isIterable } from "../language/members.js";
import { needFunction, type Realm } from "../language/realm.js";
import { isObject, JsArray, JsFunction, JsObject, NativeFunction, type Value } from "../language/values.js";

interface Outcome {
  fulfilled: boolean;
  value: Value;
}

type Settle = (outcome: Outcome) => void;

interface Reaction {
  onFulfilled: Value;
  onRejected: Value;
  next: JsPromise;
}

class JsPromise extends JsObject {
  outcome?: Outcome;
  reactions: Reaction[] = [];

  override holds(): unknown[] {
    return [...super.holds(), this.outcome?.value, ...this.reactions.flatMap(Object.values)];
  }
}

export function installPromises(realm: Realm): void {
  const create = (): JsPromise => new JsPromise(realm.prototypes.Promise);

  function attempt(callback: JsFunction, self: Value, args: Value[]): Outcome {
    try {
      return { fulfilled: true, value: callback.call(self, args) };
    } catch (error) {
      return { fulfilled: false, value: realm.caught(error) };
    }
  }

  function react(promise: JsPromise, { onFulfilled, onRejected, next }: Reaction, passesOn: boolean): void {
    const { fulfilled, value } = promise.outcome!;
    const callback = fulfilled ? onFulfilled : onRejected;
    const run = (): void =>
      settle(
        next,
        callback instanceof JsFunction ? attempt(callback, promise, [value]) : { fulfilled: passesOn, value },
      );
    realm.queue(run, promise, callback, next);
  }

  function then(promise: JsPromise, onFulfilled: Value, onRejected: Value): JsPromise {
    const reaction = { onFulfilled, onRejected, next: create() };
    // On a promise that has settled, a missing handler rejects, whatever the outcome was.
    if (promise.outcome) react(promise, reaction, false);
    else promise.reactions.push(reaction);
    return reaction.next;
  }

  /** Settles `promise` by the first outcome that it is given. */
  function once(promise: JsPromise): Settle {
    let isDone = false;
    return (outcome) => {
      if (isDone) return;
      isDone = true;
      settle(promise, outcome);
    };
  }

  const queued =
    (finish: Settle): Settle =>
    (outcome) =>
      realm.queue(() => finish(outcome), outcome.value);

  const resolvers = (promise: JsPromise, finish: Settle): Value[] =>
    [true, false].map((fulfilled) => new NativeFunction((value) => finish({ fulfilled, value }), [promise]));

  function runExecutor(executor: JsFunction, self: Value, promise: JsPromise, finish: Settle): void {
    const outcome = attempt(executor, self, resolvers(promise, finish));
    if (!outcome.fulfilled) finish(outcome);
  }

  function settle(promise: JsPromise, outcome: Outcome): void {
    const { fulfilled, value } = outcome;
    if (value === promise) throw new Error("Illegal resolving to self");
    const ownThen = isObject(value) ? value.get("then") : undefined;
    if (fulfilled && ownThen instanceof JsFunction) return runExecutor(ownThen, value, promise, once(promise));
    if (fulfilled && value instanceof JsPromise) {
      const [resolve, reject] = resolvers(promise, once(promise));
      return void then(value, resolve, reject);
    }
    promise.outcome = outcome;
    if (!fulfilled && !promise.reactions.length) throw new Error(`unhandled promise rejection: ${toText(value)}`);
    for (const reaction of promise.reactions.splice(0)) react(promise, reaction, fulfilled);
  }

  function construct(executor: Value): JsPromise {
    const promise = create();
    runExecutor(
      needFunction(executor, "Function required in promise constructor"),
      promise,
      promise,
      queued(once(promise)),
    );
    return promise;
  }

  function settled(outcome: Outcome): JsPromise {
    const promise = create();
    queued(once(promise))(outcome);
    return promise;
  }

  function all(list: Value): JsPromise {
    if (!isIterable(list)) throw new FirmwareError("TypeError", `Expecting something iterable, got ${typeName(list)}`);
    const promise = create();
    const finish = queued(once(promise));
    const results = new JsArray(elementsOf(list));
    let waiting = results.items.filter((item) => item instanceof JsPromise).length;
    if (!waiting) finish({ fulfilled: true, value: results });
    results.items.forEach((item, index) => {
      const record = (value: Value): void => {
        results.items[index] = value;
        waiting--;
        if (!waiting) finish({ fulfilled: true, value: results });
      };
      if (item instanceof JsPromise)
        then(item, new NativeFunction(record, [promise, results]), resolvers(promise, finish)[1]);
    });
    return promise;
  }

  realm.defineClass(
    "Promise",
    construct,
    {
      then(onFulfilled, onRejected) {
        return then(this as JsPromise, onFulfilled, onRejected);
      },
      catch(onRejected) {
        return then(this as JsPromise, undefined, onRejected);
      },
    },
    {
      all,
      resolve: (value) => (value instanceof JsPromise ? value : settled({ fulfilled: true, value })),
      reject: (value) => settled({ fulfilled: false, value }),
    },
  );
}
