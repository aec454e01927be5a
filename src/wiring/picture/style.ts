// The picture's colours, for a light and a dark screen. It uses no CSS variables, which only browsers know.

type Shades = [light: string, dark: string];

const PAPER: Shades = ["#ffffff", "#191f29"];
const INK: Shades = ["#1a2230", "#e3e8f0"];
const MUTED: Shades = ["#586477", "#97a3b6"];
const PART: Shades = ["#eef2f6", "#252e3c"];
const EDGE: Shades = ["#a9b4c3", "#4d5a6e"];

/** Black and red are kept for the supply. Each shade is strong enough for a name in the paper's colour. */
const WIRES = {
  black: ["#1a1a1a", "#d5dae2"],
  red: ["#d21f26", "#ff6b6b"],
  orange: ["#b85c00", "#ffa94d"],
  green: ["#1b7f3b", "#62d483"],
  blue: ["#1560d4", "#6fb1ff"],
  brown: ["#7a4a21", "#cfa07a"],
  teal: ["#007d8a", "#45d3dd"],
  pink: ["#c2258a", "#ff8fd0"],
  olive: ["#6f7500", "#cfd651"],
  violet: ["#6b35c9", "#b99cff"],
  slate: ["#52657d", "#9db2cc"],
} satisfies Record<string, Shades>;

/** A signal looks the same in every picture. Every second one is striped, so that neighbours differ in grey too. */
const LOOKS: Record<string, keyof typeof WIRES | `${keyof typeof WIRES} striped`> = {
  GND: "black",
  "3.3 V": "red",
  RS: "orange",
  "R/W": "green striped",
  "/WR": "green striped",
  E: "blue",
  "/RD": "blue",
  DB0: "brown striped",
  DB1: "slate",
  DB2: "orange striped",
  DB3: "green",
  DB4: "violet striped",
  DB5: "olive",
  DB6: "pink striped",
  DB7: "teal",
  "/RES": "blue striped",
  SCL: "orange",
  SDA: "blue striped",
  SDO: "green striped",
  SDI: "blue",
  "/CS": "violet striped",
};

/** The classes of a signal's wire. */
export const lookOf = (signal: string): string => LOOKS[signal];

const colours = (scheme: 0 | 1): string[] => [
  `.paper,.tag{fill:${PAPER[scheme]}}.casing,.stripe{stroke:${PAPER[scheme]}}`,
  `.part{fill:${PART[scheme]}}.tab,.pad{fill:${PAPER[scheme]}}.part,.tab,.pad{stroke:${EDGE[scheme]}}`,
  `text{fill:${INK[scheme]}}.muted{fill:${MUTED[scheme]}}text.wired{fill:${PAPER[scheme]}}`,
  Object.entries(WIRES)
    .map(([name, shades]) => `.${name}{color:${shades[scheme]}}`)
    .join(""),
];

export const STYLE = [
  'text{font-family:"DejaVu Sans Mono",Menlo,Consolas,monospace}.strong,text.wired{font-weight:700}',
  "path{fill:none}.casing{stroke-width:8}.wire{stroke:currentColor;stroke-width:4}",
  ".stripe{stroke-width:1.4;stroke-dasharray:5 4}.tag{stroke:currentColor;stroke-width:1.2}",
  "rect.wired,.joint{fill:currentColor}",
  ...colours(0),
  "@media screen and (prefers-color-scheme:dark){",
  ...colours(1),
  "}",
].join("\n");
