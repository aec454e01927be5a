// CharOLEDMenu: menus in the form of Espruino's graphical_menu, on a character display.
import type { ControlOptions, Controls, Menu, MenuDisplay, MenuItems } from "./api";
import { fail } from "./fail";
import { checkItem, isObject } from "./items";
import { menuOn, OpenMenu } from "./menu";
import { can, part } from "./parts";

const checkDisplay = (display: MenuDisplay): void => {
  if (!isObject(display) || !display.show || !display.cols)
    fail("first argument must be the display that connect returns");
};

export const list = (display: MenuDisplay, items: MenuItems): Menu => {
  checkDisplay(display);
  if (!isObject(items)) fail("second argument must be an object of items, not " + items);
  for (const key in items) if (key !== "") checkItem(items[key], key);
  const menu = new OpenMenu(display, items);
  menu.open(false);
  menu.paint();
  return {
    move(direction) {
      menu.open(true);
      menu.move(direction ?? 1, -(direction || 1), 1);
      menu.paint();
    },
    select() {
      menu.open(true);
      const actionResult = menu.select();
      menu.paint();
      return actionResult;
    },
    back() {
      menu.open(true);
      menu.back();
      menu.paint();
    },
    draw() {
      menu.open(false);
      menu.paint();
    },
  };
};

export const close = (display: MenuDisplay): void => {
  checkDisplay(display);
  const menu = menuOn(display);
  if (!menu) return;
  menu.edit = undefined;
  menu.leave();
};

export const controls = (display: MenuDisplay, options: ControlOptions): Controls => {
  checkDisplay(display);
  return part("Controls").attach(display, options, () => menuOn(display), can(display, "wake"));
};
