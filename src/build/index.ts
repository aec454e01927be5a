export { BOARD_NAMES, readBoard } from "../data/boards.js";
export { FONTS, readRom } from "../data/roms.js";
export { MODELS } from "./models.js";
export { minifiedModule, readableModule, roomOn } from "./module.js";
export { BUSES, everything, EXTRAS, trimmed } from "./selection.js";
export { checkSyntax } from "./syntax.js";
export { prepareScript } from "./script.js";
export { editorTypes } from "./editor-types.js";
