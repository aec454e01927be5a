// First contact with a board: its port, its speed, and which board it is.
import { type Board, firmwareFactsOf, readBoard, shippedNameFor } from "../../data/boards.js";
import { boardFrom, type Command, note, positiveNumber, type Values, warn } from "../command.js";
import { BoardConsole, NoAnswer } from "./console.js";
import { openLink } from "./link.js";
import { onlyLikelyPort } from "./ports.js";

const STM32_BAUD = 9600;
const ESP32_BAUD = 115200;
/** Its address and size in flash, by the stock partition table of each chip. */
const ESP32_STORAGE = "0x320000 0xE0000";

export const PORT_OPTIONS: Command["options"] = {
  port: ["PORT", "a serial port, or tcp://HOST:PORT (default: the only port that looks like a board)"],
  board: ["NAME", "a board's short name, or the path of a profile (default: what the firmware says)"],
  baud: ["RATE", "the serial port's speed (default: 9600 or 115200, whichever the board answers at)"],
};

export interface Contact {
  board: BoardConsole;
  /** The firmware's name for the board. */
  id: string;
  /** For a board that has none of its own, the Pico's stands in. */
  profile: Board;
  /** What `--board` would be given, if there is a profile. */
  profileName?: string;
}

const hasNativeUsb = (board: Pick<Board, "ids">): boolean => firmwareFactsOf(board).quirks.includes("usbConsole");
const isEsp32 = (board: Board): boolean => firmwareFactsOf(board).family === "ESP32";

function baudsToTry(values: Values, named?: Board): number[] {
  const given = positiveNumber(values, "baud");
  if (given) return [given];
  // --board may be wrong, so it only decides the order.
  return named && isEsp32(named) ? [ESP32_BAUD, STM32_BAUD] : [STM32_BAUD, ESP32_BAUD];
}

function adviceOnSilence(named?: Board): string {
  const socket = "use the native USB socket, as the firmware does not read the UART one";
  if (named && hasNativeUsb(named)) return `${socket}, and check that it runs Espruino`;
  return `check that it runs Espruino, and --baud${named ? "" : `; on an ESP32-C3 or S3, ${socket}`}`;
}

/** Only the ESP32 family needs this: Ctrl-C stops no loop there, and no button skips a saved program. */
function adviceOnLoops(named?: Board): string {
  if (named && !isEsp32(named)) return "";
  return (
    ". If a program is stuck in a loop on an ESP32, press EN (reset) and try again. If that program was saved, " +
    `erase Storage, with every file in it: esptool --port PORT erase_region ${ESP32_STORAGE}`
  );
}

function profileFor(id: string, named?: Board): Board {
  const name = shippedNameFor(id);
  const found = name === undefined ? undefined : readBoard(name);
  if (named && !named.ids.includes(id))
    warn(`--board names the ${named.title}, but the firmware is for ${found ? `the ${found.title}` : id}`);
  if (!named) note(found ? `Found the ${found.title}.` : `Found ${id}, which has no profile: connect needs its pins.`);
  return named ?? found ?? { ...readBoard("pico"), title: id };
}

/** Leaves the board's program running. */
export async function connectToBoard(values: Values): Promise<Contact> {
  const named = values.board === undefined ? undefined : boardFrom(values);
  const bauds = baudsToTry(values, named);
  const port = values.port || (await onlyLikelyPort());
  if (!values.port) note(`Using ${port}.`);
  const board = new BoardConsole(await openLink(port, bauds[0]), port, bauds);
  try {
    await board.clearLine();
    const id = String(await board.ask({ code: "", result: "process.env.BOARD" })).replace(/_IDF.$/, "");
    board.paced = hasNativeUsb(named?.ids.includes(id) ? named : { ids: [id] });
    return { board, id, profile: profileFor(id, named), profileName: values.board ?? shippedNameFor(id) };
  } catch (error) {
    await board.close();
    throw error instanceof NoAnswer
      ? new Error(`${error.message}; ${adviceOnSilence(named)}${adviceOnLoops(named)}`, { cause: error })
      : error;
  }
}
