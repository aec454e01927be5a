// Learns how a script's displays are wired, by running it on the mock.
import { findModel, MODELS } from "../../build/models.js";
import type { DriverModel } from "../../data/models.js";
import type { Board } from "../../data/profile.js";
import { headerWires, PIN_OPTIONS } from "../../data/wires.js";
import { type DisplayWiring, i2cAddress } from "../../mock/assemble.js";
import { MockBoard } from "../../mock/board.js";
import type { MockDisplay } from "../../mock/display.js";
import type { Project } from "../../project/project.js";
import type { Device, Hookup, Pins } from "./hookup.js";

type Named = Record<string, unknown>;

const ENDLESS_MS = 5000;
/** How long a script may wait before it connects. */
const PATIENCE_MS = 10_000;

const DEVICE_PINS = ["scl", "sda", "sck", "mosi", "miso"];
const WIRING_OPTIONS = [...PIN_OPTIONS, "data", "bus", "i2c", "spi"];

/** Tells the host of each `connect`: before it, and again once the driver has accepted it. */
const EAVESDROP = `(function (driver) {
  var connect = driver.connect;
  driver.connect = function (options, onReady) {
    var device = options && (options.i2c || options.spi);
    var name = device && "I2C1 I2C2 I2C3 SPI1 SPI2 SPI3".split(" ").find(each => global[each] === device);
    var accepted = _hearConnect(options, name);
    var display = connect(options, onReady);
    accepted();
    return display;
  };
})(require("CharOLED"));`;

class RecordingBoard extends MockBoard {
  readonly wirings: DisplayWiring[] = [];

  override attach(wiring: DisplayWiring): MockDisplay {
    this.wirings.push(wiring);
    return super.attach(wiring);
  }
}

const only = (values: object, isWanted: (name: string) => boolean): Named =>
  Object.fromEntries(Object.entries(values).filter(([name, value]) => value != null && isWanted(name)));

/** A geometry stands on a model that has all of its controller's buses. */
function modelOf({ model }: DisplayWiring): DriverModel {
  if (typeof model === "string") return findModel(model);
  const { family, kind } = MODELS.find((each) => each.kind === model.controller && !each.oneWiring)!;
  return { family, kind, cols: +model.cols, rows: +model.rows };
}

function busOf(wiring: DisplayWiring, device?: Device): string {
  if (device) return wiring.backpack === "mcp23008" ? "mcp23008" : device.option;
  if (wiring.cs) return "serial";
  return wiring.wr ? "8080" : `${wiring.data!.length}bit`;
}

function deviceOf(options: Named, name: string | undefined, profile: Board): Device | undefined {
  if (options.bus === "i2c") {
    const { device, pins } = profile.wirings.i2c!;
    return { option: "i2c", name: device, pins, settings: {} };
  }
  const option = (["i2c", "spi"] as const).find((each) => options[each]);
  if (!option) return undefined;
  const given = (options[option] as { _options?: Named })._options ?? {};
  const pins = Object.entries(only(given, (each) => DEVICE_PINS.includes(each)));
  return {
    option,
    name,
    pins: Object.fromEntries(pins.map(([role, pin]) => [role, String(pin)])),
    settings: only(given, (each) => !DEVICE_PINS.includes(each)),
  };
}

function hookupOf(wiring: DisplayWiring, options: Named, device?: Device): Hookup {
  const ownPins = device ? ["cs", "reset"] : [...PIN_OPTIONS, "data"];
  return {
    model: modelOf(wiring),
    bus: busOf(wiring, device),
    pins: Object.fromEntries(ownPins.flatMap((name) => Object.entries(only(wiring, (each) => each === name)))) as Pins,
    device,
    options: only(options, (name) => !WIRING_OPTIONS.includes(name)),
    wires: headerWires(wiring),
    address: wiring.sda ? Number(i2cAddress(wiring)) : undefined,
  };
}

/** Why a display with these options cannot be set up again without the script, if it cannot. */
function obstacleIn(options: Named, hasProfile: boolean): string | undefined {
  const { i2c, spi, bus } = options as Record<string, Named | undefined>;
  const pins = [...PIN_OPTIONS, "data"].flatMap((name) => options[name]);
  if (pins.some((pin) => (pin as Named | undefined)?.write)) return "it is on a port expander's pins";
  if (i2c?.writeTo || spi?.write) return "its bus is an object of the script's own";
  if (bus && !hasProfile) return "this board has no profile; give the pins, or --board";
  const given = i2c?._options as Named | undefined;
  if (i2c && (given?.scl == null || given.sda == null)) return "the setup of its I2C must name scl and sda";
}

/** The mock has no sensors and no network, so a statement that fails there must not keep the rest from running. */
function statementsOf({ script: { source, tree } }: Project): string[] {
  return tree.body.map(
    ({ start, end, loc }) =>
      "\n".repeat(loc!.start.line - 1) + " ".repeat(loc!.start.column) + source.slice(start, end),
  );
}

/** Each display that the script connects. Without a profile, the mock has every pin. */
export function learnHookups(project: Project, profileName?: string): Hookup[] {
  const { script } = project;
  const hookups: Hookup[] = [];
  const failures: string[] = [];
  let obstacle: string | undefined;

  const _hearConnect = (options?: Named, deviceName?: string): (() => void) => {
    const known = board.wirings.length;
    obstacle ??= obstacleIn(options ?? {}, profileName !== undefined);
    return () => {
      const wiring = board.wirings[known];
      if (wiring && !obstacle) hookups.push(hookupOf(wiring, options!, deviceOf(options!, deviceName, board.profile)));
    };
  };
  const board: RecordingBoard = new RecordingBoard({
    board: profileName,
    modules: Object.fromEntries(project.modules),
    globals: { _hearConnect },
    setUp: [{ source: EAVESDROP, file: "CharOLED", origin: () => undefined }],
    strict: false,
    onWarning() {},
    timeoutMs: ENDLESS_MS,
  });
  const attempt = (action: () => unknown): void => {
    try {
      action();
    } catch (error) {
      failures.push((error as Error).message);
    }
  };

  for (const statement of statementsOf(project)) attempt(() => board.run(statement, script.file, script.origin));
  if (board.waitsForPowerOn) attempt(() => board.init());
  if (!hookups.length) attempt(() => board.advance(PATIENCE_MS));

  if (obstacle) throw new Error(`a display of ${script.file} cannot be checked: ${obstacle}`);
  if (hookups.length) return hookups;
  const refusal = failures.find((failure) => failure.includes("CharOLED: "));
  const cause = failures.length ? ` (${failures[0]})` : "";
  throw new Error(
    refusal ??
      `${script.file} connects no display on the mock${cause}; put its connect in a file of its own, or use --model`,
  );
}
