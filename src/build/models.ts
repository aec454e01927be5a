// The driver's model table. The mock keeps its own, so that one misreading cannot cancel itself out.

/** In the order of `Kind` in src/driver/models.ts. */
const KINDS = ["WS0010 600us", "WS0010 0us", "US2066", "US2066 DA=00", "US2066 direction=05"] as const;

export interface DriverModel {
  family: string;
  cols: number;
  rows: number;
  kind: (typeof KINDS)[number];
}

export const MODELS: DriverModel[] = [
  { family: "NHD-0216KZW", cols: 16, rows: 2, kind: "WS0010 600us" },
  { family: "SOC1602C", cols: 16, rows: 2, kind: "WS0010 600us" },
  { family: "SOC4002A", cols: 40, rows: 2, kind: "WS0010 600us" },
  { family: "DM-OLED2004", cols: 20, rows: 4, kind: "WS0010 0us" },
  { family: "SO1602A", cols: 16, rows: 2, kind: "US2066" },
  { family: "NHD-0220DZW", cols: 20, rows: 2, kind: "WS0010 600us" },
  { family: "NHD-0420DZW", cols: 20, rows: 4, kind: "WS0010 600us" },
  { family: "WEH000802A", cols: 8, rows: 2, kind: "WS0010 600us" },
  { family: "WEH001602", cols: 16, rows: 2, kind: "WS0010 600us" },
  { family: "WEH002002A", cols: 20, rows: 2, kind: "WS0010 600us" },
  { family: "WEH002004A", cols: 20, rows: 4, kind: "WS0010 600us" },
  { family: "REC002004A", cols: 20, rows: 4, kind: "WS0010 600us" },
  { family: "SO2002A", cols: 20, rows: 2, kind: "US2066" },
  { family: "NHD-0216CW", cols: 16, rows: 2, kind: "US2066" },
  { family: "NHD-0220CW", cols: 20, rows: 2, kind: "US2066" },
  { family: "NHD-0420CW", cols: 20, rows: 4, kind: "US2066" },
  { family: "NHD-0216AW", cols: 16, rows: 2, kind: "US2066 DA=00" },
  { family: "OLEDM204", cols: 20, rows: 4, kind: "US2066 direction=05" },
];

export const isUs2066 = (model: DriverModel): boolean => model.kind.startsWith("US2066");

export const usualBus = (model: DriverModel): string => (isUs2066(model) ? "i2c" : "4bit");

export function findModel(name: string): DriverModel {
  const model = MODELS.find(({ family }) => name.toUpperCase().replace(/^EA./, "").startsWith(family));
  if (!model) throw new Error(`unknown model ${name}; use one of ${MODELS.map(({ family }) => family).join(", ")}`);
  return model;
}

/** Four digits a model: two of columns, one of rows, and its kind. */
export const packModels = (models: DriverModel[]): string =>
  models.map(({ cols, rows, kind }) => String(cols).padStart(2, "0") + rows + KINDS.indexOf(kind)).join("");
