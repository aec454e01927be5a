// `require`, and the cache behind it.
import {
  type Builtins,
  compileLibrary,
  type Expression,
  FirmwareError,
  Frame,
  JsArray,
  JsObject,
  namespace,
  NotModelled,
  notModelled,
  objectOf,
  Scope,
  ScriptFunction,
  typeName,
  USE_A_STAND_IN,
  type Value,
} from "../../interpreter/index.js";
import type { Machine } from "./machine.js";
import { createStorage, type Flash } from "./storage.js";

/** A module's code, or else the exports that stand in for it. */
export type ModuleSource = { code: Expression } | { exports: Value };

export interface ModuleFinder {
  /** A module that the mock was given. It comes before the firmware's own. */
  given(name: string): ModuleSource | undefined;
  /** One that is in Storage. */
  compile(name: string, source: string): ModuleSource;
  /** One that ships with the package. It comes after any in Storage. */
  shipped(name: string): ModuleSource | undefined;
  /** Sees each module's exports before a script does. */
  onLoad(name: string, exports: Value): void;
}

/** A board can load these, but they need hardware or a network that the mock lacks. */
const LIBRARY_CALLS: Record<string, string> = {
  Wifi: "connect disconnect scan startAP stopAP getIP setIP getAPIP setAPIP getStatus getDetails getAPDetails getHostname setHostname getHostByName getConnectedDevices setConfig setSNTP ping save restore turbo debug",
  http: "get request createServer",
  net: "connect createServer",
  tls: "connect",
  dgram: "createSocket",
  neopixel: "write",
  heatshrink: "compress decompress",
  Flash: "erasePage getFree getPage read write",
  crypto: "SHA1 SHA224 SHA256 SHA384 SHA512 PBKDF2 AES",
  fs: "readFile readFileSync writeFile writeFileSync appendFile appendFileSync readdir readdirSync unlink unlinkSync statSync mkdir mkdirSync pipe",
};

export class Modules {
  readonly cache = new JsObject();

  constructor(
    private readonly machine: Machine,
    private readonly finder: ModuleFinder,
    private readonly flash: Flash,
  ) {}

  /** `module` is the module's own scope, so its variables are members of it. */
  private evaluate(code: Expression, isInFlash: boolean): Value {
    const { realm } = this.machine;
    const module = objectOf({ exports: new JsObject() });
    module.set("module", module);
    const scope = new Scope(realm.root, module.members);
    scope.isInFlash = isInFlash;
    realm.within(new Frame(realm, scope, module.get("exports")), code);
    return module.get("exports");
  }

  private builtIn(name: string): ModuleSource | undefined {
    if (name === "Storage") return { exports: createStorage(this.machine.realm, this.flash) };
    if (!this.machine.firmware.libraries.includes(name)) return undefined;
    const calls = LIBRARY_CALLS[name === "EspruinoWiFi" ? "Wifi" : name];
    if (!calls) throw new NotModelled(`the module ${name}`, USE_A_STAND_IN);
    return { exports: namespace(notModelled(`${name}.`, calls)) };
  }

  private stored(name: string): ModuleSource | undefined {
    const source = this.flash.files.get(name);
    return source === undefined ? undefined : this.finder.compile(name, source);
  }

  private keep(name: string, source: ModuleSource, isInFlash: boolean): void {
    const exports = "code" in source ? this.evaluate(source.code, isInFlash) : source.exports;
    this.finder.onLoad(name, exports);
    this.cache.set(name, exports);
  }

  private require(name: Value): Value {
    if (typeof name !== "string")
      throw new FirmwareError("TypeError", `Expecting module name as a string, got ${typeName(name)}`);
    if (!this.cache.has(name)) {
      const source = this.finder.given(name) ?? this.builtIn(name) ?? this.stored(name) ?? this.finder.shipped(name);
      if (!source) throw new Error(`Module ${name} not found`);
      // An upload puts every module in Storage.
      this.keep(name, source, true);
    }
    return this.cache.get(name);
  }

  /** A function counts only as its text, and sees none of the variables round it. */
  private addCached(name: Value, code: Value): void {
    if (typeof name !== "string" || !(typeof code === "string" || code instanceof ScriptFunction))
      throw new Error("args must be addCached(string, string|function)");
    this.keep(name, { code: typeof code === "string" ? compileLibrary(code, name) : code.definition.run }, false);
  }

  get globals(): Builtins {
    const { members } = this.cache;
    return {
      require: (name) => this.require(name),
      Modules: namespace({
        getCached: () => new JsArray([...members.keys()]),
        addCached: (name, code) => this.addCached(name, code),
        removeCached(name) {
          if (!members.delete(name as string)) throw new Error(`Module "${name}" not found`);
        },
        removeAllCached: () => members.clear(),
      }),
    };
  }
}
