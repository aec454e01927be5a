/** Calls `write` for each run of `next` that differs from `held`. A short gap costs less to send than to skip. */
export const forEachChange = (next: string, held: string, write: (at: number, run: string) => void): void => {
  // startsWith(character, index) compares one place, so the whole comparison runs natively.
  const same = E.toString(next.split("").map(held.startsWith.bind(held))) + "\x01\x01";
  for (let from, to = 0; (from = same.indexOf("\0", to)) >= 0;)
    write(from, next.slice(from, (to = same.indexOf("\x01\x01", from))));
};
