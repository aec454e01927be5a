// Tests that mostly wait on a process of their own, run a few at once.
/** With many more, a busy machine can make a sound script look like an endless loop. */
const AT_ONCE = 2;

function startAll(runs) {
  const waiting = [];
  const startNext = () => waiting.shift()?.();
  const results = runs.map((run) => new Promise((go) => waiting.push(go)).then(run).finally(startNext));
  // Each failure is reported when its own test comes to wait for it.
  for (const result of results) result.catch(() => {});
  for (let i = 0; i < AT_ONCE; i++) startNext();
  return results;
}

/** The first of these tests to run starts them all. */
function batched(define) {
  const runs = [];
  let results;
  return (title, run) => {
    const position = runs.push(run) - 1;
    define(title, () => (results ??= startAll(runs))[position]);
  };
}

/** Wraps a suite's body, which must open no board that is closed after each test. */
export const sideBySide = (body) => (given) => {
  const test = batched(given);
  test.sweep = batched(given.sweep);
  test.sweepUnless = (isSample) => (isSample ? test : test.sweep);
  body(test);
};
