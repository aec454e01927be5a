const LABELS = {
  rs: "RS",
  rw: "R/W",
  e: "E",
  wr: "/WR",
  rd: "/RD",
  cs: "/CS",
  scl: "SCL",
  sdi: "SDI",
  sdo: "SDO",
  sda: "SDA",
  reset: "/RES",
};

export const PIN_OPTIONS = Object.keys(LABELS) as (keyof typeof LABELS)[];

/** The board pin at each header label, given pins under `connect`'s names. */
export function headerWires(
  pins: Partial<Record<keyof typeof LABELS | "data", string | string[]>>,
): Map<string, string> {
  const data = (pins.data ?? []) as string[];
  return new Map([
    ...PIN_OPTIONS.filter((option) => pins[option]).map((option): [string, string] => [
      LABELS[option],
      String(pins[option]),
    ]),
    ...data.map((pin, i): [string, string] => [`DB${8 - data.length + i}`, pin]),
  ]);
}
