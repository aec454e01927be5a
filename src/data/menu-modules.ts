// The modules that this package ships beside the driver.

export const MENU = "CharOLEDMenu";

export interface MenuModule {
  /** The display's calls that it needs, which a fitted driver must keep. */
  calls: string[];
  /** For a part, which the menu requires only when a script uses it: the names in a script that ask for it. */
  wantedBy?: string[];
}

export const MENU_MODULES = new Map<string, MenuModule>([
  [MENU, { calls: ["show", "measure"] }],
  // They call `wake` only where the script's own screen saver has brought it.
  [`${MENU}Controls`, { calls: [], wantedBy: ["controls"] }],
  [`${MENU}Editors`, { calls: [], wantedBy: ["choices", "edit"] }],
  [`${MENU}Timers`, { calls: ["after", "shows"], wantedBy: ["scroll", "refreshMs", "timeoutMs"] }],
]);
