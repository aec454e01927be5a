// Packs code points as the keys that src/driver/text/keys.ts reads.

const PAGE_SIZE = 64;
/** The pages below this go by their own numbers. It is itself the number of every page that no table draws on. */
const OWN_PAGES = 0x12;
export const END_OF_OWN_PAGES = OWN_PAGES * PAGE_SIZE;
/** The letters of keys count from here, and those of codes from after any that a key can start with. */
const KEY_ZERO = 0x23;
const CODE_ZERO = 0x69;
/** The letter of the page that no character is on. */
const NO_PAGE = " ";
/** The keys that a group must have to save a byte. A run that could be part of a list must also pay for parting that. */
const LEAST = { run: 3, list: 5, runBesideList: 8 };

const pageOf = (point: number): number => Math.floor(point / PAGE_SIZE);
const placeOf = (point: number): string => String.fromCharCode(KEY_ZERO + (point % PAGE_SIZE));
const letterAfter = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) + 1);

/** Gives each later page its letter as it is first used. */
export class Keys {
  readonly pages: number[] = [];

  of(point: number): string {
    const page = pageOf(point);
    if (page >= OWN_PAGES && !this.pages.includes(page)) this.pages.push(page);
    const letter = KEY_ZERO + (page < OWN_PAGES ? page : OWN_PAGES + 1 + this.pages.indexOf(page));
    if (letter >= CODE_ZERO) throw new Error("the ROMs and the font draw on more pages than keys have letters");
    return placeOf(point) + String.fromCharCode(letter);
  }
}

/** The key of no character, for place `at` of a table. Those of neighbouring places make a run. */
export const noKey = (at: number): string => placeOf(at) + NO_PAGE;

export const codeAsKey = (code: number): string =>
  String.fromCharCode(CODE_ZERO + (code & 15), CODE_ZERO + (code >> 4));

/** Cuts a list between each two items that do not belong together. */
function groupsOf<Item>(items: Item[], belong: (earlier: Item, later: Item) => boolean): Item[][] {
  const starts = [...items.keys()].filter((i) => i === 0 || !belong(items[i - 1], items[i]));
  return starts.map((start, i) => items.slice(start, starts[i + 1]));
}

const follows = (earlier: string, later: string): boolean => later === letterAfter(earlier[0]) + earlier[1];

function spelt(group: string[]): string {
  const places = group.map(([place]) => place).join("");
  const [[first, page]] = group;
  const isRun = groupsOf(group, follows).length === 1;
  if (isRun && group.length >= LEAST.run) return `~${page}${first}${letterAfter(places.at(-1)!)}~`;
  return group.length < LEAST.list ? group.join("") : `~${page}${places}~`;
}

/** Keys that follow each other become a run, and others that share a page a list. */
export function packKeys(keys: string[]): string {
  const isShort = (run: string[]): boolean => run.length < LEAST.runBesideList;
  const shareList = (earlier: string[], later: string[]): boolean =>
    earlier[0][1] === later[0][1] && isShort(earlier) && isShort(later);
  return groupsOf(groupsOf(keys, follows), shareList)
    .map((runs) => spelt(runs.flat()))
    .join("");
}
