import { readFileSync } from "node:fs";
import { builtFile } from "../../dist/build.js";
import { connected } from "./rig.js";

export const builtMenu = (part = "") => readFileSync(builtFile(`CharOLEDMenu${part}`), "utf8");

/** The menu's modules by name. The Pico's Storage holds the whole driver only with none of the `parts`. */
export const menuModules = (...parts) =>
  Object.fromEntries(["", ...parts].map((part) => [`CharOLEDMenu${part}`, builtMenu(part)]));

/** A connected display that shows the menu whose source is `items`. The script has `items`, `menus`, `menu` and `log`. */
export function withMenu(Board, items, { modules, parts = [], ...setup } = {}) {
  const needsRoom = Board.name === "FirmwareBoard" && parts.length > 0 && !modules?.CharOLED;
  const board = { modules: { ...menuModules(...parts), ...modules }, ...(needsRoom && { board: "nucleo-f401re" }) };
  const rig = connected(Board, { options: { powerUpMs: 1 }, ...setup, board });
  rig.run(`var log = [], menus = require("CharOLEDMenu"), items = ${items}, menu = menus.list(oled, items)`);
  return {
    ...rig,
    move: (direction) => rig.run(`menu.move(${direction ?? ""})`),
    select: () => rig.run("menu.select()"),
  };
}
