// An outside witness: sigrok's own decoders read the mock's traces.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as assert from "uvu/assert";
import { connected, CW, DM, SO } from "../support/rig.js";
import { scratchFolder } from "../support/scratch.js";
import { onHost } from "../support/suite.js";

const installed = !spawnSync("sigrok-cli", ["--version"]).error;

onHost(
  "sigrok",
  (test, Board) => {
    function decode(setup, script, decoder, annotations) {
      const rig = connected(Board, { model: DM, polled: false, ...setup });
      const trace = rig.board.trace();
      rig.run(script);
      const file = join(scratchFolder(), "trace.vcd");
      writeFileSync(file, trace.toVcd());
      const { stdout } = spawnSync(
        "sigrok-cli",
        ["-I", "vcd:compress=5000", "-i", file, "-P", decoder, "-A", annotations],
        { encoding: "utf8" },
      );
      return [...stdout.matchAll(/ ([\dA-F]+)$/gim)].map(([, hex]) => parseInt(hex, 16));
    }
    const HI = 'oled.line(1, "Hi")';
    const spi = (bits) => `spi:clk=SCL:mosi=SDI:cs=nCS:cpol=1:cpha=1:wordsize=${bits}`;

    test("serial on plain pins is ten-bit frames: RS, R/W and the byte", () =>
      assert.equal(
        decode({ bus: "serial", options: { waitUs: 5 } }, HI, spi(10), "spi=mosi-data"),
        [0x0c0, 0x248, 0x269],
      ));

    for (const bus of ["spi", "hardware spi"])
      test(`${bus} is left-aligned frames padded with zeros`, () =>
        assert.equal(decode({ bus }, HI, spi(8), "spi=mosi-data"), [0x30, 0x00, 0x92, 0x1a, 0x40]));

    for (const bus of ["i2c", "hardware i2c"])
      test(`a US2066 on ${bus} gets 80, the address, 40 and the text`, () =>
        assert.equal(
          decode({ model: SO, bus }, HI, "i2c:scl=SCL:sda=SDA", "i2c=address-write:data-write"),
          [0x3c, 0x80, 0xa0, 0x40, 0x48, 0x69],
        ));

    test("a backpack gets RS first, then each nibble with E high and low", () =>
      assert.equal(
        decode({ bus: "hardware i2c" }, 'oled.line(1, "H")', "i2c:scl=SCL:sda=SDA", "i2c=data-write"),
        [0x00, 0xc4, 0xc0, 0x04, 0x00, 0x01, 0x45, 0x41, 0x85, 0x81],
      ));

    for (const bus of ["serial", "spi", "hardware spi"])
      test(`a US2066 on ${bus} gets a start byte, then each byte as two nibbles, lowest bit first`, () =>
        assert.equal(
          decode({ model: CW, bus }, HI, `${spi(8)}:bitorder=lsb-first`, "spi=mosi-data"),
          [0x1f, 0x00, 0x0a, 0x5f, 0x08, 0x04, 0x09, 0x06],
        ));

    test("a US2066 answers a status read on SDO, after its start byte", () => {
      const setup = { model: CW, bus: "serial", polled: true };
      const decoder = `${spi(8)}:miso=SDO:bitorder=lsb-first`;
      const [sent, answered] = ["mosi", "miso"].map((line) =>
        decode(setup, "oled.setCursor(5, 1); oled.status()", decoder, `spi=${line}-data`).slice(-2),
      );
      assert.equal([sent, answered[1]], [[0x3f, 0x00], 0x25]);
    });

    test("an MCP23008 gets its GPIO register, RS, then each nibble with E high and low", () =>
      assert.equal(
        decode(
          { bus: "hardware mcp23008" },
          'oled.line(1, "H")',
          "i2c:scl=SCL:sda=SDA",
          "i2c=address-write:data-write",
        ),
        [0x20, 0x09, 0x00, 0x64, 0x60, 0x04, 0x00, 0x20, 0x09, 0x02, 0x26, 0x22, 0x46, 0x42],
      ));

    // The parallel decoder reports a word only when the next begins, so one more is sent.
    const lines = (first) => Array.from({ length: 8 - first }, (_, i) => `d${i}=DB${first + i}`).join(":");
    const parallel = {
      "8bit": [`clk=E:clock_edge=falling:${lines(0)}`, [0xc0, 0x48, 0x69]],
      "4bit": [`clk=E:clock_edge=falling:${lines(4)}:d4=RS`, [0x0c, 0x00, 0x14, 0x18, 0x16, 0x19]],
      "8080x8": [`clk=nWR:clock_edge=rising:${lines(0)}`, [0xc0, 0x48, 0x69]],
    };
    for (const [bus, [options, words]] of Object.entries(parallel))
      test(`${bus} latches the address and the text`, () =>
        assert.equal(
          decode({ bus }, 'oled.line(1, "Hi!")', `parallel:${options}`, "parallel=items").slice(0, words.length),
          words,
        ));
  },
  !installed && "sigrok-cli is not installed",
);
