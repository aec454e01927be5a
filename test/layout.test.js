import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import * as assert from "uvu/assert";
import { ROOT } from "./support/command.js";
import { onHost } from "./support/suite.js";

const SRC = join(ROOT, "src");

/** What each folder must not import. */
const FORBIDDEN = {
  "driver/": /^(?!driver\/)/,
  "driver/bus/": /^driver\/(?!bus\/|api|checks|natives)/,
  "driver/controller/": /^driver\/(?!controller\/|bus\/link|api|natives)/,
  "driver/text/": /^driver\/(?!text\/|natives|strings)/,
  "driver/widgets/": /^driver\/(bus|screen|cursor|start)/,
  "mock/": /^(driver|cli|build\/(models|selection|pack))/,
  "build/": /^(driver|mock|cli)/,
  "data/": /^(?!data\/)/,
};

onHost("layout", (test) => {
  const imports = readdirSync(SRC, { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) =>
      [...readFileSync(join(SRC, file), "utf8").matchAll(/from "(\..*)"/g)].map(([, path]) =>
        [file, relative(SRC, join(SRC, dirname(file), path))].map((each) => each.replaceAll("\\", "/")),
      ),
    );

  for (const [folder, forbidden] of Object.entries(FORBIDDEN))
    test(`imports from ${folder} run one way`, () => {
      const own = imports.filter(([file]) => file.startsWith(folder));
      assert.ok(own.length);
      assert.equal(
        own.filter(([, target]) => forbidden.test(target)),
        [],
      );
    });
});
