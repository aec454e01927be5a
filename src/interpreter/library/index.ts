// The part of Espruino's library that is the same on every board.
import { compileText } from "../language/compile.js";
import { toText } from "../language/convert.js";
import type { Realm } from "../language/realm.js";
import { installArrays } from "./arrays.js";
import { installJson } from "./json.js";
import { installNumbers } from "./numbers.js";
import { installObjects } from "./objects.js";
import { installPromises } from "./promises.js";
import { installStrings } from "./strings.js";
import { installTypedArrays } from "./typed-arrays.js";

const PARTS = [
  installObjects,
  installArrays,
  installTypedArrays,
  installStrings,

  installNumbers,
  installJson,
  installPromises,
];

export function installLibrary(realm: Realm): void {
  for (const install of PARTS) install(realm);
  realm.defineGlobals({
    // It runs in its caller's scope, however it is called.
    eval: (source) => (source === undefined ? source : realm.within(realm.frame, compileText(toText(source)))),
  });
}
