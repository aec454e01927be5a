import { chmodSync, readFileSync } from "node:fs";
import typescript from "@rollup/plugin-typescript";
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

const MENU_TYPES = `
/** Draws the menu at once. It is then the open menu of that display. */
export function list(display: MenuDisplay, items: MenuItems | readonly MenuItem[]): Menu;
/** Ends the open menu and its timers, and draws nothing. */
export function close(display: MenuDisplay): void;
/** A knob and buttons that work whichever menu is open on that display. */
export function controls(display: MenuDisplay, options: ControlOptions): Controls;
/** So that editors need no typings for Espruino. */
type Pin = NonNullable<unknown>;
export {};
`;

/** Minifies one of the menu's modules. */
const menuModule = {
  name: "menu-module",
  async generateBundle(_, bundle) {
    const { minifiedMenu } = await import("./dist/build.js");
    const [{ name, code }] = Object.values(bundle);
    this.emitFile({ type: "asset", fileName: `${name}.min.js`, source: minifiedMenu(code, name) });
  },
};

const menuTypes = {
  name: "menu-types",
  generateBundle() {
    const source = readFileSync("src/menu/api.ts", "utf8") + MENU_TYPES;
    this.emitFile({ type: "asset", fileName: "CharOLEDMenu.d.ts", source });
  },
};

/** Each module is a bundle of its own, as a board may hold one without the others. */
const menuBundle = (name, folder, ...plugins) => ({
  input: { [name]: `${folder}/index.ts` },
  output: { dir: "dist", format: "cjs", strict: false, esModule: false },
  plugins: [typescript({ tsconfig: "src/menu/tsconfig.json", noEmitOnError: true }), menuModule, ...plugins],
});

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
  menuBundle("CharOLEDMenu", "src/menu", menuTypes),
  ...["Controls", "Editors", "Timers"].map((part) =>
    menuBundle(`CharOLEDMenu${part}`, `src/menu/${part.toLowerCase()}`),
  ),
  playground,
];
