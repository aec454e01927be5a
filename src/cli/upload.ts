import { crc32 } from "node:zlib";
import { prepareScript } from "../build/script.js";
import { fromMixedBytes, readTextFile } from "../data/text-file.js";
import { BOARD_OPTION, boardFrom, type Command, positiveNumber, printable, required, writeOutput } from "./command.js";
import { BoardConsole } from "./console.js";
import { MODULE_OPTIONS, modulesOf } from "./project.js";

const CHUNK_BYTES = 384;
const LONGEST_FILE_NAME = 28;
/** How long to watch for an error once the script has started. */
const WATCH_MS = 1500;
const STORAGE = 'require("Storage")';

/** Each piece travels as base64, so no text can be taken for code or be encoded again. */
function pieces(content: string): [expression: string, offset: number][] {
  const offsets = Array.from({ length: Math.ceil(content.length / CHUNK_BYTES) }, (_, i) => i * CHUNK_BYTES);
  return offsets.map((offset) => [`atob("${btoa(content.slice(offset, offset + CHUNK_BYTES))}")`, offset]);
}

const verify = (expression: string, content: string): string =>
  `if (E.CRC32 && E.CRC32(${expression}) != ${crc32(content)}) throw Error("the upload was damaged on the way");`;

function store(name: string, content: string): string[] {
  if (name.length > LONGEST_FILE_NAME || /[^ -~]/.test(name))
    throw new Error(`${name} cannot be a Storage file's name: use up to ${LONGEST_FILE_NAME} ASCII characters`);
  const file = JSON.stringify(name);
  return [
    `${STORAGE}.erase(${file});`,
    ...pieces(content).map(([piece, offset]) => `${STORAGE}.write(${file}, ${piece}, ${offset}, ${content.length});`),
    verify(`${STORAGE}.read(${file})`, content),
  ];
}

const runFromRam = (script: string): string[] => [
  'global._upload = "";',
  ...pieces(script).map(([piece]) => `_upload += ${piece};`),
  verify("_upload", script),
  "eval([_upload, delete global._upload][0]);",
];

function report(text: string, last: boolean): void {
  if (process.stderr.isTTY) process.stderr.write(`\r${text}${last ? "\n" : ""}`);
  else process.stderr.write(text + "\n");
}

async function send(lines: string[], port: string, baud: number): Promise<void> {
  const board = new BoardConsole(port, (line) => process.stdout.write(printable(fromMixedBytes(line)) + "\n"));
  await board.open(baud);
  try {
    await board.reset();
    let reported = -1;
    for (const [i, line] of lines.entries()) {
      // The script's own output comes after the last line, so progress ends before it.
      const percent = Math.floor(((i + 1) / lines.length) * 10) * 10;
      if (percent > reported) report(`Uploading ${(reported = percent)}%`, percent === 100);
      await board.execute(line);
    }
    // A board answers load() before it restarts, so it is asked again once it has.
    await board.listen(WATCH_MS);
    await board.execute("");
  } finally {
    board.close();
  }
}

export const upload: Command = {
  usage: "app.js --port PORT [options]",
  summary: "Put the module in a board's Storage, and run a script.",
  takesScript: true,
  options: {
    port: ["PORT", "a serial port, or tcp://HOST:PORT"],
    save: ["", "store the script too, so that it runs at every power-on"],
    ...BOARD_OPTION,
    baud: ["RATE", "the serial port's speed (default: 115200 for an ESP32, else 9600)"],
    out: ["FILE", "write what would be sent, and use no port"],
    ...MODULE_OPTIONS,
  },
  async run(values, path) {
    const profile = boardFrom(values);
    const baud = positiveNumber(values, "baud") ?? (profile.ids[0].startsWith("ESP32") ? 115200 : 9600);
    const port = values.out === undefined ? required(values, "port", "; npx espruino --list shows the ports") : "";
    const script = prepareScript(readTextFile(path), path) + "\n";
    const files = Object.entries(modulesOf(path, values)).map(([name, source]) => [
      name,
      prepareScript(source, name) + "\n",
    ]);
    if (values.save) files.push([".bootcde", script]);

    const size = files.reduce((sum, [, content]) => sum + content.length, 0);
    if (size > (profile.storageKB ?? Infinity) * 1024)
      throw new Error(
        `${size} bytes do not fit the ${profile.title}'s ${profile.storageKB} KB of Storage; add --model and --bus for a trimmed build`,
      );
    const now = new Date();
    const lines = [
      `setTime(${Math.round(+now / 1000)}); E.setTimeZone(${-now.getTimezoneOffset() / 60});`,
      ...files.flatMap(([name, content]) => store(name, content)),
      ...(values.save ? ["load();"] : runFromRam(script)),
    ];
    if (values.out !== undefined) return writeOutput(values.out, lines.join("\n") + "\n");
    await send(lines, port, baud);
    report(printable(`${path} is running${values.save ? ", and will at every power-on" : ""}.`), true);
  },
};
