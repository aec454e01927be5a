// What the menu's modules ask of a display.
import type { MenuDisplay } from "./api";
import type { OpenMenu } from "./menu";

/** A display holds its open menu, so that both can be freed together. Espruino lists no member that starts so. */
export type Host = MenuDisplay & { "\xffmnu"?: OpenMenu };

export const menuOn = (display: Host): OpenMenu | undefined => display["\xffmnu"];

/** Whether the display's build has a call. A driver from before `has` can only be tried. */
export const can = (display: MenuDisplay, call: "measure" | "wake"): boolean => {
  if (display.has) return display.has(call);
  try {
    display[call]!("");
    return true;
  } catch {
    return false;
  }
};
