import { isObject, ownKeys, typeName, type Value } from "../../interpreter/index.js";

/** The options of a native that refuses any it does not know. */
export function readOptions<Name extends string>(options: Value, names: Name[]): Partial<Record<Name, Value>> {
  if (options === undefined) return {};
  if (!isObject(options)) throw new Error(`Expecting Object or undefined, got ${typeName(options)}`);
  const given = ownKeys(options).map(String);
  const unknown = given.find((name) => !names.includes(name as Name));
  if (unknown !== undefined) throw new Error(`Unknown option "${unknown}"`);
  return Object.fromEntries(given.map((name) => [name, options.get(name)])) as Partial<Record<Name, Value>>;
}
