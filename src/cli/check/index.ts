import { findModel, usualBus } from "../../build/models.js";
import { choose } from "../../build/selection.js";
import { reservedPinWarnings } from "../../data/profile.js";
import { type Project, readProject, warningsOf } from "../../project/project.js";
import { DRIVER } from "../../project/resolve.js";
import { plainUnit } from "../../project/unit.js";
import { GUIDE_BUSES, type GuideBus, wiringGuide } from "../../wiring/guide.js";
import { connectToBoard, type Contact, PORT_OPTIONS } from "../board/connect.js";
import { PROGRAM_FILES } from "../board/old-programs.js";
import { askHoldings } from "../board/storage.js";
import { type Command, fromOptions, note, required, UsageError, type Values, warn } from "../command.js";
import { version } from "../version.js";
import { Bench } from "./bench.js";
import { checkDisplay, quieten } from "./display.js";
import { connectLines, type Hookup, withOptions } from "./hookup.js";
import { learnHookups } from "./learn.js";
import { Report } from "./report.js";

const OLDEST_FIRMWARE = "2v19";
const releaseOf = (version: string): number => Number(/^(\d+)v(\d\d)/.exec(version)?.slice(1).join(""));

const ADDRESSES = { first: 0x08, last: 0x77 };

/** Gives the displays to check, once the board is known. */
type Source = (contact: Contact) => Hookup[];

function fromScript(path: string, values: Values): Source {
  const extra = ["model", "bus", "address"].find((name) => values[name] !== undefined);
  if (extra) throw new UsageError(`the wiring comes from ${path}, so leave --${extra} out`);
  const project = readProject(path);
  warningsOf(project).forEach(warn);
  return ({ profileName }) => learnHookups(project, profileName);
}

function addressFrom({ address }: Values, bus: string): number | undefined {
  if (address === undefined) return undefined;
  if (bus !== "i2c" && bus !== "mcp23008") throw new UsageError(`--address is for I2C, and the bus is ${bus}`);
  if (!(Number.isInteger(+address) && +address >= ADDRESSES.first && +address <= ADDRESSES.last))
    throw new UsageError(`--address must be from 0x08 to 0x77, such as 0x3D, not ${address}`);
  return +address;
}

/** The wiring guide's own `connect` is the script. */
function fromProfile(values: Values): Source {
  const model = fromOptions(() => findModel(required(values, "model", "; give it, or a script")));
  const bus = fromOptions(() => choose("bus", values.bus ?? usualBus(model), GUIDE_BUSES)) as GuideBus;
  const address = addressFrom(values, bus);
  return ({ profile, profileName }) => {
    if (!profileName) throw new UsageError("this board has no profile; give a script with the pins, or --board");
    const script = plainUnit(fromOptions(() => wiringGuide(profile, model, bus)).connect, "the profile's wiring");
    const project: Project = { script, modules: new Map(), missing: [], usesDriver: true };
    const hookups = learnHookups(project, profileName);
    return address ? hookups.map((hookup) => ({ ...withOptions(hookup, { address }), address })) : hookups;
  };
}

/** Returns whether it is new enough. */
async function checkFirmware({ board, profile, id }: Contact, report: Report): Promise<boolean> {
  const firmware = String(await board.ask({ code: "", result: "process.version" }));
  report.add("Check", `charoled ${version()}`);
  report.add("Board", `${profile.title} (${id})`);
  const isNewEnough = releaseOf(firmware) >= releaseOf(OLDEST_FIRMWARE);
  if (isNewEnough) report.add("Firmware", `${firmware}, which is new enough (${OLDEST_FIRMWARE} or later)`);
  else report.fault("Firmware", `${firmware} is too old`, `Update it to ${OLDEST_FIRMWARE} or later.`);
  return isNewEnough;
}

/** Restarts the board, and gives it back however the check ends. Returns the hookups as they should be. */
async function checkOnBoard({ board, profile, id }: Contact, hookups: Hookup[], report: Report): Promise<Hookup[]> {
  const { files, spareBytes } = await askHoldings(board, [DRIVER, ...PROGRAM_FILES]);
  const hasProgram = PROGRAM_FILES.some((name) => files.has(name));
  const interruption = new AbortController();
  // A second Ctrl-C ends the command at once.
  for (const signal of ["SIGINT", "SIGTERM"])
    process.once(signal, () => interruption.abort(new Error("the check was interrupted; no file was changed")));
  const bench = new Bench(board, profile, id, interruption.signal);
  try {
    await bench.clear();
    const { free, total } = await bench.memory();
    report.add("Free", `${free} of ${total} blocks after a reset, and ${spareBytes} bytes of Storage`);
    const held = [...files].map(([name, { size }]) => `${name} (${size} bytes)`);
    report.add("Stored", held.join(", ") || `no ${DRIVER} and no program`);
    if (hookups.length > 1) await quieten(bench, hookups);
    const corrected: Hookup[] = [];
    for (const hookup of hookups) corrected.push(await checkDisplay(bench, hookup, report, hasProgram));
    return corrected;
  } finally {
    await bench.giveBack(hasProgram).then(
      () => hasProgram && note("Starting the board's saved program again."),
      () => warn("the board no longer answers. No file was changed, and a saved program runs at its next power-on"),
    );
  }
}

export const check: Command = {
  usage: "[app.js] [options]",
  summary: "Test a display on a real board, and say what is wrong.",
  takesScript: "optional",
  options: {
    model: ["MODEL", "with no script: the module's part number, wired as charoled wiring says"],
    bus: ["BUS", `${GUIDE_BUSES.join(", ")} (default: 4bit; i2c for a US2066)`],
    address: ["ADDRESS", "its I2C address, if that is not the usual one"],
    ...PORT_OPTIONS,
  },
  async run(values, path) {
    const hookupsFor = path ? fromScript(path, values) : fromProfile(values);
    note("This will restart the board. A program in its RAM is lost; a saved one runs again afterwards.");
    const contact = await connectToBoard(values);
    const report = new Report();
    try {
      const hookups = hookupsFor(contact);
      const pins = hookups.flatMap(({ wires }) => [...wires.values()]);
      const isNewEnough = await checkFirmware(contact, report);
      if (contact.profileName)
        for (const warning of reservedPinWarnings(contact.profile, [...new Set(pins)])) report.add("Warning", warning);
      const corrected = isNewEnough ? await checkOnBoard(contact, hookups, report) : hookups;
      report.conclude(corrected.flatMap((hookup) => connectLines(hookup)));
      if (report.hasFaults) process.exitCode = 1;
    } finally {
      await contact.board.close();
      if (String(report)) console.log(String(report));
    }
  },
};
