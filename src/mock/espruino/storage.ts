import { byteString, toBytes } from "./bytes.js";

/** The whole-file calls of Espruino's Storage module. */
export function createStorage(files: Map<string, string>): object {
  const store = (name: string, content: string): boolean => !!files.set(name, content);
  const writeJSON = (name: string, value: unknown): boolean => store(name, JSON.stringify(value));
  return {
    list: () => [...files.keys()],
    erase: (name: string) => void files.delete(name),
    read: (name: string) => files.get(name),
    readJSON: (name: string) => (files.has(name) ? JSON.parse(files.get(name)!) : undefined),
    write: (name: string, data: unknown) =>
      typeof data === "object" && !Array.isArray(data) && !ArrayBuffer.isView(data)
        ? writeJSON(name, data)
        : store(name, byteString(toBytes(data))),
    writeJSON,
  };
}
