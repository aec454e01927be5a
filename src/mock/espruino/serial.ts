// Serial ports with nothing on their wires: what is written goes nowhere, and `inject` plays data that arrives.
import { byteString } from "../../data/text.js";
import { emit, Handle, listenersOf, notModelled, toInt } from "../../interpreter/index.js";
import { toBytes } from "./bytes.js";
import { defineDevices, nativesFor } from "./devices.js";
import type { Machine } from "./machine.js";

class SerialPort {
  /** What has arrived while nothing listened. */
  unread = "";
}

export function installSerial(machine: Machine): void {
  const { realm } = machine;
  const ignore = (): void => {};
  const methods = nativesFor("Serial", SerialPort, {
    ...{
      setup: ignore,
      unsetup: ignore,
      setConsole: ignore,
      flush: ignore,
      write: ignore,
      print: ignore,
      println: ignore,
    },
    isConnected: () => true,
    available: (port) => port.unread.length,
    read(port, [count]) {
      const text = port.unread.slice(0, toInt(count) || undefined);
      port.unread = port.unread.slice(text.length);
      return text;
    },
    inject(port, data, self) {
      const text = byteString(toBytes(...data));
      realm.queue(() => {
        if (listenersOf(self, "data").length) emit(realm, self, "data", [text]);
        else port.unread += text;
      }, text);
    },
  });
  defineDevices(machine, "Serial", () => new SerialPort(), { ...methods, ...notModelled("Serial.", "pipe") });
  realm.defineGlobals({ USB: new Handle(realm.prototypes.Serial, new SerialPort()) });
}
