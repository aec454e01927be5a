// Espruino's Storage module, over a map of files. Writing takes no time, and erasing leaves no trash.
import { byteString, bytesOfString } from "../../data/text.js";
import {
  type Builtins,
  execute,
  Handle,
  isObject,
  JsArray,
  JSON_STYLE,
  namespace,
  notModelled,
  objectOf,
  parseJson,
  type Realm,
  toInt,
  toText,
  type Value,
  View,
  writeValue,
} from "../../interpreter/index.js";
import { toBytes } from "./bytes.js";
import { nativesFor } from "./devices.js";

const NAME_BYTES = 28;
const HEADER_BYTES = 32;
const ERASED = "\xff";
/** A file from `open` is stored under its name and the number of its first piece. */
const FIRST_PIECE = "\x01";

const nameOf = (name: Value): string => toText(name).slice(0, NAME_BYTES);
const spaceFor = (length: number): number => HEADER_BYTES + Math.ceil(length / 4) * 4;

export class Flash {
  constructor(
    readonly files: Map<string, string>,
    readonly capacity: number,
  ) {}

  get used(): number {
    return [...this.files.values()].reduce((sum, { length }) => sum + spaceFor(length), 0);
  }

  private checkRoom(name: string, length: number): void {
    const replaced = this.files.has(name) ? spaceFor(this.files.get(name)!.length) : 0;
    if (this.used - replaced + spaceFor(length) > this.capacity) throw new Error("Unable to find or create file");
  }

  put(name: string, content: string): void {
    this.checkRoom(name, content.length);
    this.files.set(name, content);
  }

  /** With a `size`, it makes a file of that size, whose rest later calls fill in. */
  write(name: string, content: string, offset = 0, size = 0): void {
    if (!size && !content) throw new Error("Can't create zero length file");
    if (!offset) {
      this.checkRoom(name, size || content.length);
      this.files.delete(name);
      this.files.set(name, ERASED.repeat(size || content.length));
    }
    const file = this.files.get(name);
    const end = offset + content.length;
    if (file === undefined) throw new Error("Unable to find or create file");
    if (end > file.length) throw new Error("Too much data for file size");
    if (/[^\xff]/.test(file.slice(offset, end))) throw new Error("File already written with different data");
    this.files.set(name, file.slice(0, offset) + content + file.slice(end));
  }
}

class OpenFile {
  private position = 0;

  constructor(
    private readonly flash: Flash,
    private readonly name: string,
    private mode?: string,
  ) {}

  /** An erased byte ends it. */
  get content(): string {
    return (this.flash.files.get(this.name) ?? "").split(ERASED, 1)[0];
  }

  /** `endOf` finds where to stop in what is left. Undefined at the file's end. */
  read(endOf: (rest: string) => number): Value {
    if (this.mode !== "r") throw new Error("Can't read in this mode");
    const rest = this.content.slice(this.position);
    const text = rest.slice(0, endOf(rest));
    this.position += text.length;
    return text || undefined;
  }

  write(text: string): void {
    if (this.mode !== "w" && this.mode !== "a") throw new Error("Can't write in this mode");
    if (text) this.flash.put(this.name, (this.flash.files.get(this.name) ?? "") + text);
  }

  erase(): void {
    this.flash.files.delete(this.name);
    this.mode = undefined;
  }
}

const FILE_METHODS: Builtins = {
  ...nativesFor("StorageFile", OpenFile, {
    read: (file, [count]) => file.read(() => Math.max(0, toInt(count))),
    readLine: (file) => file.read((rest) => rest.indexOf("\n") + 1 || rest.length),
    write: (file, [data]) => file.write(toText(data)),
    getLength: (file) => file.content.length,
    erase: (file) => file.erase(),
  }),
  ...notModelled("StorageFile.", "pipe"),
};

export function createStorage(realm: Realm, flash: Flash): Value {
  const { files } = flash;
  const filePrototype = realm.defineClass("StorageFile", () => undefined, FILE_METHODS);
  const fileFor = (name: Value): string | undefined => files.get(nameOf(name));

  function list(pattern: Value, filter: Value): Value {
    const wantsOpened = isObject(filter) ? filter.get("sf") : undefined;
    const matches = (name: string): boolean => {
      if (realm.isInstanceOf(pattern, "RegExp")) return !!execute(realm, pattern.set("lastIndex", 0), name);
      return pattern === undefined || name.includes(toText(pattern));
    };
    const names = [...files.keys()].filter(
      (name) => wantsOpened === undefined || name.endsWith(FIRST_PIECE) === !!wantsOpened,
    );
    return new JsArray(names.map((name) => (wantsOpened ? name.slice(0, -1) : name)).filter(matches));
  }

  return namespace({
    list,
    erase: (name) => void files.delete(nameOf(name)),
    eraseAll: () => files.clear(),
    read(name, offset, length) {
      const rest = fileFor(name)?.slice(Math.max(0, toInt(offset)));
      const text = toInt(length) > 0 ? rest?.slice(0, toInt(length)) : rest;
      if (text !== undefined) realm.noteInFlash(text);
      return text;
    },
    readJSON(name, noExceptions) {
      const text = fileFor(name);
      try {
        return text === undefined ? text : parseJson(text, true);
      } catch (error) {
        if (!noExceptions) throw error;
      }
    },
    readArrayBuffer: (name) => fileFor(name) && View.buffer(bytesOfString(fileFor(name)!)),
    write(name, data, offset, size) {
      if (toInt(offset) < 0 || toInt(size) < 0) return false;
      if (isObject(data)) flash.write(nameOf(name), writeValue(realm, data, JSON_STYLE));
      else
        flash.write(
          nameOf(name),
          typeof data === "string" ? data : byteString(toBytes(data)),
          toInt(offset),
          toInt(size),
        );
      return true;
    },
    writeJSON(name, data) {
      flash.write(nameOf(name), writeValue(realm, data, { data: true, strict: true, bareKeys: true }));
      return true;
    },
    open(name, mode) {
      if (mode !== "r" && mode !== "w" && mode !== "a") throw new Error(`Invalid mode ${writeValue(realm, mode, {})}`);
      const stored = nameOf(name).slice(0, NAME_BYTES - 1) + FIRST_PIECE;
      if (mode === "w") files.delete(stored);
      return new Handle(filePrototype, new OpenFile(flash, stored, mode)).set("name", nameOf(name));
    },
    getFree: () => flash.capacity - flash.used,
    getStats: () =>
      objectOf({
        totalBytes: flash.capacity,
        freeBytes: flash.capacity - flash.used,
        fileBytes: flash.used,
        fileCount: files.size,
        trashBytes: 0,
        trashCount: 0,
      }),
    compact: () => undefined,
    optimise: () => undefined,
    ...notModelled("Storage.", "hash"),
  });
}
