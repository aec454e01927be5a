import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const ESPRUINO_GLOBALS = [
  "getTime",
  "print",
  "require",
  "setTimeout",
  "setInterval",
  "setWatch",
  "pinMode",
  "process",
  "BTN",
  "D9",
  "A0",
  "A1",
  "A4",
];

export default [
  { ignores: ["dist"] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    // Control characters are data here: glyph slots, and a board's console.
    rules: { "no-control-regex": "off", "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_" }] },
  },
  {
    files: ["src/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["src/driver/**"],
    rules: {
      // Enums here are constants that cost nothing on the board, and two bits of different registers may be equal.
      "@typescript-eslint/no-duplicate-enum-values": "off",
    },
  },
  { files: ["src/playground/**", "test/playground/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["examples/*.js", "examples/wifi/**", "test/released/menu-example.js"],
    languageOptions: {
      sourceType: "script",
      globals: Object.fromEntries(ESPRUINO_GLOBALS.map((name) => [name, "readonly"])),
    },
    rules: {
      "@typescript-eslint/no-require-imports": "off",
      "no-redeclare": "off",
      "@typescript-eslint/no-unused-vars": ["error", { varsIgnorePattern: "onInit" }],
    },
  },
];
