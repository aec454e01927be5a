import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import * as assert from "uvu/assert";
import { ROOT } from "../support/command.js";
import { onHost } from "../support/suite.js";

const SRC = join(ROOT, "src");

const sources = readdirSync(SRC, { recursive: true })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => ({ file: file.replaceAll("\\", "/"), text: readFileSync(join(SRC, file), "utf8") }));

const withoutComments = (text) => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, "");

/** The driver's code, by its path within the driver. Declarations hold none. */
const driver = sources
  .filter(({ file }) => file.startsWith("driver/") && !/\.d\.ts$|\/api\.ts$/.test(file))
  .map(({ file, text }) => ({ file: file.slice("driver/".length), code: withoutComments(text) }));

const filesWith = (pattern) => driver.filter(({ code }) => pattern.test(code)).map(({ file }) => file);

/** Pairs of a file and one that it imports. An import of types alone has "type " before its target. */
const imports = sources.flatMap(({ file, text }) =>
  [...text.matchAll(/(?:import|export) (type )?[^;]*?from "(\..*)"/g)].map(([, type = "", path]) => [
    file,
    type + relative(SRC, join(SRC, dirname(file), path)).replaceAll("\\", "/"),
  ]),
);

const HELPERS = "driver/(checks|natives|strings)$|type driver/api$";

/** All that each folder may import. */
const ALLOWED = {
  "driver/": "(type )?driver/",
  "driver/bus/": `(type )?driver/bus/|${HELPERS}`,
  "driver/controller/": `(type )?driver/(controller/|bus/bus$)|type driver/(setup/models|screen/cursor)$|driver/changes$|${HELPERS}`,
  "driver/text/": `(type )?driver/text/|type driver/controller/controller$|${HELPERS}`,
  "driver/screen/": `type driver/(controller/controller|text/encoder|screen/\\w+)$|driver/changes$|${HELPERS}`,
  "driver/parts/": "(type )?driver/(?!index|setup/|(bus|controller)/choose|controller/(ws0010|us2066|instructions))",
  "menu/": "(type )?menu/",
  "interpreter/": "(type )?(interpreter/|data/(limits|text)\\.js$|build/(place|script|syntax)\\.js$)",
  "mock/": "(type )?(?!type |driver|cli|interpreter/(?!index)|build/(models|selection|pack)|data/models)",
  "build/": "(type )?(build|data)/",
  "wiring/": "(type )?(wiring/|data/|build/models\\.js$)",
  "data/": "(type )?data/",
};

/** The files that join the pieces. */
const JOINTS = ["bus/choose.ts", "controller/choose.ts", "index.ts", "setup/options.ts"];

/** The variables by which files know the pieces, and the files that own each. */
const OWNERS = {
  bus: /^bus\//,
  pace: /^bus\/pace/,
  chip: /^controller\//,
  encoder: /^text\//,
  slots: /^text\/slots/,
  screen: /^screen\/screen/,
  cursor: /^screen\/cursor/,
};

onHost("layout", (test) => {
  for (const [folder, allowed] of Object.entries(ALLOWED))
    test(`imports from ${folder} run one way`, () => {
      const own = imports.filter(([file]) => file.startsWith(folder));
      assert.ok(own.length);
      assert.equal(
        own.filter(([, target]) => !new RegExp(`^(${allowed})`).test(target)),
        [],
      );
    });

  test("no file imports itself by way of others, but for types", () => {
    const bare = (path) => path.replace(/\.[jt]s$/, "");
    let edges = imports.filter(([, target]) => !target.startsWith("type ")).map((edge) => edge.map(bare));
    // What is left once every import of a file that imports nothing has gone, again and again, is a cycle.
    for (let before; edges.length !== before;) {
      before = edges.length;
      const importers = new Set(edges.map(([file]) => file));
      edges = edges.filter(([, target]) => importers.has(target));
    }
    assert.equal(edges, []);
  });

  test("the interpreter knows no pin and no display", () => {
    const knowing = sources.filter(
      ({ file, text }) => file.startsWith("interpreter/") && /\b(pins?|display)\b/i.test(text),
    );
    assert.equal(
      knowing.map(({ file }) => file),
      [],
    );
  });

  test("only the files that join the pieces ask what the build has", () => {
    assert.equal(filesWith(/\bHAS\./).sort(), JOINTS);
  });

  test("only controller/ knows which chip it is", () => {
    const knowing = filesWith(/ws0010|us2066/i).filter((file) => !file.startsWith("controller/"));
    assert.equal(knowing, []);
  });

  test("only controller/ knows an opcode, and only bus/ works a pin", () => {
    const folders = (pattern) => [...new Set(filesWith(pattern).map(dirname))];
    assert.equal(folders(/\bOp\./), ["controller"]);
    assert.equal(folders(/\b(writePins|readPins|pinMode|shiftOut)[.(]|\b(spi|i2c)\.(write|send|read)/), ["bus"]);
  });

  for (const [name, owner] of Object.entries(OWNERS))
    test(`no file but its owner writes a field of ${name}`, () => {
      const writes = new RegExp(
        `\\b${name}\\.\\w+(\\[[^\\]]*\\])? *([-+|&]?=[^=>]|\\+\\+|--|\\.(push|fill|splice)\\()|assign\\(${name}\\b`,
      );
      assert.ok(driver.some(({ file }) => owner.test(file)));
      assert.equal(
        filesWith(writes).filter((file) => !owner.test(file)),
        [],
      );
    });

  test("the driver holds no packed table", () => {
    assert.equal(filesWith(/"[^" \n]{40,}"/), []);
  });

  test("no file of the driver has more than 200 lines", () => {
    const long = sources.filter(({ file, text }) => /^driver\/(?!api)/.test(file) && text.split("\n").length > 200);
    assert.equal(
      long.map(({ file }) => file),
      [],
    );
  });
});
