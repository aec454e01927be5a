// Espruino's Storage as an upload meets it: a file is written once, and its room comes back only with a compaction.
const ERASED = "\xff";
const footprint = (size) => 32 + Math.ceil(size / 4) * 4;

export class StandInStorage {
  trashBytes = 0;
  /** The names of the files that were made, in order. */
  created = [];

  constructor(totalBytes, files, onErase) {
    this.totalBytes = totalBytes;
    this.files = new Map(Object.entries(files));
    this.onErase = onErase;
  }

  getStats() {
    const fileBytes = [...this.files.values()].reduce((sum, { length }) => sum + footprint(length), 0);
    const { totalBytes, trashBytes } = this;
    const fileCount = this.files.size;
    return { totalBytes, fileBytes, fileCount, trashBytes, freeBytes: totalBytes - fileBytes - trashBytes };
  }

  list() {
    return [...this.files.keys()];
  }

  read(name, offset = 0, length = Infinity) {
    return this.files.get(name)?.slice(offset, offset + length);
  }

  erase(name) {
    if (this.files.has(name)) this.trashBytes += footprint(this.files.get(name).length);
    this.files.delete(name);
  }

  compact() {
    this.trashBytes = 0;
    this.onErase();
  }

  #create(name, size) {
    this.erase(name);
    if (footprint(size) > this.getStats().freeBytes) this.compact();
    if (footprint(size) > this.getStats().freeBytes) throw new Error("Unable to find or create file");
    this.files.set(name, ERASED.repeat(size));
    this.created.push(name);
  }

  write(name, data, offset = 0, size = data.length) {
    if (!offset) this.#create(name, size);
    if (this.read(name, offset, data.length) !== ERASED.repeat(data.length))
      throw new Error("File already written with different data");
    const file = this.files.get(name);
    this.files.set(name, file.slice(0, offset) + data + file.slice(offset + data.length));
  }
}
