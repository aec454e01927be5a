// A script's strings are bytes: UTF-8, or Latin-1 where Espruino's own tools uploaded it.

/** Each is a character in UTF-8, or else one byte. */
export const charactersOf = (text: string): string[] => text.match(/[\xc2-\xf4][\x80-\xbf]+|./g) || [];

const isAccent = (character: string): boolean =>
  character.length > 1 && character >= "\xcc\x80" && character <= "\xcd\xaf";

/** The text's letters, each with the combining accents that follow it. */
export const lettersOf = (text: string): string[] => {
  const letters: string[] = [];
  for (const character of charactersOf(text))
    letters.push(isAccent(character) && letters.length ? letters.pop() + character : character);
  return letters;
};
