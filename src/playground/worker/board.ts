// The mock's board, with the modules that the page carries.
import { listPackageData, readPackageData } from "../../data/package-data.js";
import type { DisplayWiring } from "../../mock/assemble.js";
import { CoreBoard, type CoreOptions } from "../../mock/core.js";
import type { MockDisplay } from "../../mock/display.js";

const MODULES = Object.fromEntries(
  listPackageData("dist").map((file) => [file.replace(".min.js", ""), readPackageData(`dist/${file}`)]),
);

export class PlaygroundBoard extends CoreBoard {
  /** Each display's part number, as the script gave it. Empty for one given by its geometry. */
  readonly models: string[] = [];

  constructor(options: Omit<CoreOptions, "driver" | "menu" | "modules"> = {}) {
    super({ ...options, driver: () => MODULES.CharOLED, menu: (name) => MODULES[name] });
  }

  override attach(wiring: DisplayWiring): MockDisplay {
    const display = super.attach(wiring);
    this.models.push(typeof wiring.model === "string" ? wiring.model : "");
    return display;
  }
}
