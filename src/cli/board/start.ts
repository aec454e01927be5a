// The two ways to start a script: from RAM, and from Storage at every power-on.
import type { Step } from "./console.js";
import { pieces, STORAGE, verify } from "./storage.js";

export const BOOT_FILE = ".bootcde";

const setTimeZone = (): string => `E.setTimeZone(${-new Date().getTimezoneOffset() / 60});`;

export const setClock = (): Step => ({ code: `setTime(${Math.round(Date.now() / 1000)}); ${setTimeZone()}` });

/**
 * Goes in front of a saved script, on its first line. The time zone is a variable, which a restart loses. A file whose
 * upload was cut off still ends in erased flash, and half a program must not run.
 */
export const bootPrefix = (): string =>
  `if(${STORAGE}.read("${BOOT_FILE}").substr(-1)!="\\n")throw Error("the upload was cut off");${setTimeZone()}`;

export const LOAD: Step = { code: "load();" };

export const sendToRam = (script: string): Step[] => [
  { code: 'global._upload = "";' },
  ...pieces(script).map(({ expression, offset }) => ({
    code: `_upload += ${expression};`,
    done: `_upload.length > ${offset}`,
  })),
  verify("_upload", script),
];

/** The script's text is gone from memory once it has run. */
export const RUN_TYPED = "eval([_upload, delete global._upload][0]);";

/** A step runs inside a function, and a timer's string in the global scope. */
export const RUN_FROM_RAM: Step = { code: `setTimeout("${RUN_TYPED}", 0);`, done: "!global._upload" };
