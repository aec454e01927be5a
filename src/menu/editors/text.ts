// A text, edited a character at a time. Each place has a wheel: OK, then the characters, then Del.
import type { ValueItem } from "../api";
import type { CellsIn } from "../layout";
import { lettersOf } from "../letters";
import type { Editor } from "../parts";
import { stepRound } from "./ring";

const enum Usual {
  Length = 16,
  Characters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 .-_",
}

/** No letter is spelt like these. */
const enum Key {
  Done = "OK",
  Delete = "Del",
}

export const editText = (item: ValueItem, cellsIn: CellsIn): Editor => {
  const length = item.length ?? Usual.Length;
  const given = item.characters ?? Usual.Characters;
  // A list takes two blocks for each letter, and ASCII needs none.
  const characters = /[^ -~]/.test(given) ? lettersOf(given) : given;
  const letters = lettersOf(item.value ?? "");
  while (cellsIn(letters.join("")) > length) letters.pop();
  let at = 0;
  /** The wheel's place, and what is there. */
  let place: number;
  let shown: string;
  /** The wheel's length, and the text's own letter if `characters` lacks it. That one comes last before Del. */
  let size: number;
  let foreign: string | undefined;
  /** The cells that the other letters leave. */
  let room: number;

  const keyAt = (index: number): string => {
    if (index == 0) return Key.Done;
    return index == size - 1 ? Key.Delete : (characters[index - 1] ?? foreign);
  };

  const goTo = (index: number): void => {
    at = index;
    const letter: string | undefined = letters[at];
    const found = letter ? characters.indexOf(letter) : -1;
    foreign = found < 0 ? letter : undefined;
    room =
      length -
      cellsIn(
        letters
          .slice(0, at)
          .concat(letters.slice(at + 1))
          .join(""),
      );
    size = (room >= 1 ? characters.length : 0) + (foreign ? 3 : 2);
    place = foreign ? size - 2 : found + 1;
    shown = letter ?? Key.Done;
  };
  goTo(0);

  const fits = (key: string): boolean => key == Key.Done || key == Key.Delete || cellsIn(key) <= room;

  return {
    turn(_, steps, times) {
      place = stepRound(place, steps * times, size);
      while (!fits(keyAt(place))) place = stepRound(place, steps < 0 ? -1 : 1, size);
      shown = keyAt(place);
    },
    draft: {
      value: () => letters.slice(0, at).join(""),
      advance() {
        if (shown == Key.Done) return false;
        if (shown != Key.Delete) {
          letters[at] = shown;
          goTo(at + 1);
        } else if (at < letters.length) {
          letters.splice(at, 1);
          goTo(at);
        } else {
          // Past the end it takes the last letter, and stays on Del for the next.
          letters.pop();
          goTo(letters.length);
          if (at) shown = keyAt((place = size - 1));
        }
        return true;
      },
      text(cells) {
        const before = letters.slice(0, at);
        // OK ends the text here, and shows that.
        const after = shown == Key.Done ? [] : letters.slice(at + 1);
        for (;;) {
          const text = before.join("") + "[" + shown + "]" + after.join("");
          const excess = cellsIn(text) - cells;
          if (excess <= 0 || !(before.length + after.length)) return text;
          if (after.length) after.splice(Math.max(after.length - excess, 0), excess);
          else before.splice(0, excess);
        }
      },
    },
  };
};
