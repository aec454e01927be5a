import { chmodSync, readFileSync } from "node:fs";
import typescript from "@rollup/plugin-typescript";
import { minify_sync as minify } from "terser";
import playground, { shareCompiled } from "./rollup.playground.js";

/** Fills the bundled driver's constants in. It uses dist/build.js, so the host's bundles come first. */
const espruinoModule = {
  name: "espruino-module",
  async generateBundle(_, bundle) {
    const { editorTypes, everything, minifiedModule, readableModule } = await import("./dist/build.js");
    const parts = bundle["CharOLED.parts.js"].code;
    this.emitFile({ type: "asset", fileName: "CharOLED.js", source: readableModule(everything(), parts) });
    this.emitFile({ type: "asset", fileName: "CharOLED.min.js", source: minifiedModule(everything(), parts) });
    this.emitFile({ type: "asset", fileName: "CharOLED.d.ts", source: editorTypes() });
  },
};

/** Minifies the menu's bundle, and writes its editor types. */
const menuModule = {
  name: "menu-module",
  async generateBundle(_, bundle) {
    const { checkSyntax } = await import("./dist/build.js");
    const { code } = minify(bundle["CharOLEDMenu.js"].code, {
      toplevel: true,
      // Espruino does not hoist what inlining declares, and can lose a string that starts a statement.
      compress: { inline: false, reduce_funcs: false, lhs_constants: false },
      format: { ascii_only: true, wrap_func_args: false },
    });
    checkSyntax(code, "CharOLEDMenu");
    const list =
      "/** Draws the menu at once. */\nexport function list(display: MenuDisplay, items: MenuItems): Menu;\n";
    const types = `${readFileSync("src/menu/api.ts", "utf8")}\n${list}`;
    this.emitFile({ type: "asset", fileName: "CharOLEDMenu.min.js", source: code });
    this.emitFile({ type: "asset", fileName: "CharOLEDMenu.d.ts", source: types });
  },
};

/** npx sets the mode only when it first links a folder, and not when dist/ is made anew. */
const executableCommand = { name: "executable-command", writeBundle: () => chmodSync("dist/cli.js", 0o755) };

export default [
  {
    input: {
      build: "src/build/index.ts",
      mock: "src/mock/index.ts",
      cli: "src/cli/main.ts",
      project: "src/project/index.ts",
      wiring: "src/wiring/index.ts",
      // loadScript is synchronous, so it runs the bundler in a worker.
      compiler: "src/project/compile/worker.ts",
    },
    output: { dir: "dist", chunkFileNames: "shared-[name].js" },
    external: (id) => /^[\w@]/.test(id) && !/^(src|[A-Z]:)[\\/]/.test(id),
    plugins: [
      typescript({ declaration: true, declarationDir: "dist/types", noEmitOnError: true }),
      shareCompiled,
      executableCommand,
    ],
  },
  {
    input: { "CharOLED.parts": "src/driver/index.ts" },
    output: { dir: "dist", format: "cjs", strict: false, esModule: false },
    plugins: [typescript({ tsconfig: "src/driver/tsconfig.json", noEmitOnError: true }), espruinoModule],
  },
  {
    input: { CharOLEDMenu: "src/menu/index.ts" },
    output: { dir: "dist", format: "cjs", strict: false, esModule: false },
    plugins: [typescript({ tsconfig: "src/menu/tsconfig.json", noEmitOnError: true }), menuModule],
  },
  playground,
];
