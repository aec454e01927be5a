export const fail = (reason: string): never => {
  throw Error("CharOLED: a menu's " + reason);
};
