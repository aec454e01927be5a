// Serial ports, each of them a pseudo-terminal that the test makes.
import { execFileSync } from "node:child_process";
import { chmodSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import * as assert from "uvu/assert";
import { expectFailure, project } from "../support/command.js";
import { IN_LOCKSTEP } from "../support/lockstep.js";
import { NO_PTY, onSerialPort } from "../support/pty.js";
import { scratchFolder } from "../support/scratch.js";
import { sideBySide } from "../support/side-by-side.js";
import { StandInBoard } from "../support/stand-in-board.js";
import { onHost } from "../support/suite.js";

const FILES = { "app.js": "a();", "small.js": "b();" };
const UPLOAD = ["upload", "app.js", "--module", "small.js"];
const USB = { espruino: ["0483", "5740"], bridge: ["10c4", "ea60"], modem: ["12d1", "1506"] };

/** The serial library asks udevadm for the ports. This one lists the given ones, and so hides the machine's own. */
function withPorts(ports) {
  const entries = Object.entries(ports).map(
    ([path, [vendor, product]]) =>
      `P: /devices\nN: ttyUSB\nE: DEVNAME=${path}\nE: ID_VENDOR_ID=${vendor}\nE: ID_MODEL_ID=${product}\n`,
  );
  const { folder } = project({ udevadm: `#!/bin/sh\ncat <<'END'\n${entries.join("\n")}\nEND\n` });
  chmodSync(join(folder, "udevadm"), 0o755);
  return project(FILES, { ...IN_LOCKSTEP, PATH: folder + delimiter + process.env.PATH });
}

function serialPorts(test) {
  test("with no --port it uses the only port that looks like a board, and sends the others nothing", async () => {
    const [board, modem] = [new StandInBoard(), new StandInBoard()];
    await onSerialPort(modem, (modemPort) =>
      onSerialPort(board, async (port) => {
        const { code, err } = await withPorts({ [modemPort]: USB.modem, [port]: USB.espruino }).charoled(...UPLOAD);
        assert.equal([code, err.split("\n")[0]], [0, `Using ${port}.`], err);
      }),
    );
    assert.equal([board.started, modem.heard], [["a();\n"], ""]);
  });

  test.sweep("with several likely ports, or none, it lists what there is", async () => {
    const [a, b] = ["a", "b"].map((name) => join(scratchFolder(), name));
    const ask = (ports) => withPorts(ports).charoled(...UPLOAD);
    expectFailure(await ask({ [a]: USB.espruino, [b]: USB.bridge }), 2, `choose from ${a} (Espruino), ${b} (CP210x)`);
    expectFailure(await ask({ [a]: USB.modem }), 2, `no port looks like a board; choose from ${a}`);
    expectFailure(await ask({}), 2, "--port is missing, and there is no serial port");
  });

  test.sweep("a link to a port is opened, though no list has it", async () => {
    const board = new StandInBoard();
    const { charoled, folder } = withPorts({});
    await onSerialPort(board, async (port) => {
      symlinkSync(port, join(folder, "usb-Espruino-if00"));
      const { code, err } = await charoled(...UPLOAD, "--port", join(folder, "usb-Espruino-if00"));
      assert.equal([code, board.started], [0, ["a();\n"]], err);
    });
  });

  test("a port that another program has open is one line that says so", async () => {
    const { charoled, start } = project(FILES, IN_LOCKSTEP);
    await onSerialPort(new StandInBoard(), async (port) => {
      const { until, child } = start(...UPLOAD, "--port", port, "--watch");
      try {
        await until("Found the");
        const result = await charoled(...UPLOAD, "--port", port);
        expectFailure(result, 1, `cannot open ${port}: it is in use; disconnect the Web IDE`);
        assert.is(result.err.split("\n").length, 2);
      } finally {
        child.kill();
      }
    });
  });

  test.sweep("with no --baud it finds the speed that the board answers at", async () => {
    const board = new StandInBoard({ id: "ESP32" });
    await onSerialPort(board, async (port) => {
      const speed = () => execFileSync("stty", ["-F", port, "speed"], { encoding: "utf8" }).trim();
      board.isInTune = () => speed() === "115200";
      const { code, err } = await project(FILES, IN_LOCKSTEP).charoled(...UPLOAD, "--port", port);
      assert.equal([code, board.started], [0, ["a();\n"]], err);
    });
  });
}

onHost(
  "charoled upload on a serial port",
  sideBySide(serialPorts),
  process.platform === "linux" ? NO_PTY : "the list of ports can be replaced only on Linux",
);
