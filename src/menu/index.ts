// CharOLEDMenu: menus in the form of Espruino's graphical_menu, on a character display.
import type { ControlOptions, Controls, Menu, MenuDisplay, MenuItems } from "./api";
import { menuOn } from "./display";
import { fail } from "./fail";
import { checkItem, isObject } from "./items";
import { createMenu } from "./menu";
import { part } from "./parts";

const checkDisplay = (display: MenuDisplay): void => {
  if (!isObject(display) || !display.show || !display.cols)
    fail("first argument must be the display that connect returns");
};

export const list = (display: MenuDisplay, items: MenuItems): Menu => {
  checkDisplay(display);
  if (!isObject(items)) fail("second argument must be an object of items, not " + items);
  for (const key in items) if (key !== "") checkItem(items[key], key);
  const menu = createMenu(display, items);
  menu.takeGlass();
  menu.paint();
  return {
    move(direction) {
      menu.takeGlass(true);
      menu.moveBy(direction ?? 1, -(direction || 1), 1);
      menu.paint();
    },
    select() {
      menu.takeGlass(true);
      const actionResult = menu.choose();
      menu.paint();
      return actionResult;
    },
    back() {
      menu.takeGlass(true);
      menu.goBack();
      menu.paint();
    },
    draw() {
      menu.takeGlass();
      menu.paint();
    },
  };
};

export const close = (display: MenuDisplay): void => {
  checkDisplay(display);
  const menu = menuOn(display);
  if (menu) menu.leave(true);
};

export const controls = (display: MenuDisplay, options: ControlOptions): Controls => {
  checkDisplay(display);
  return part("Controls").attach(display, options);
};
