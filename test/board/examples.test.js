import * as assert from "uvu/assert";
import {
  EXAMPLES,
  FOREIGN_MENU_STACK_BYTES,
  ORIGINAL_EXAMPLES,
  runExample,
  runForeignMenu,
  STACK_MARGIN_BYTES,
} from "../support/example-run.js";
import { onFirmware } from "../support/suite.js";

/** The mock's Graphics has letters of its own, so a word in a picture differs by up to this many dots. */
const FONT_DOTS = 15;

onFirmware("examples", (test) => {
  for (const [profile, files] of Object.entries({ pico: EXAMPLES, original: ORIGINAL_EXAMPLES }))
    for (const file of files)
      test(`${file} shows on the ${profile} what it does on the mock, with stack to spare`, async () => {
        const { glass, isGraphic, dotsOff, stack } = await runExample(file, profile);
        assert.ok(glass.includes("#") && dotsOff <= (isGraphic ? FONT_DOTS : 0), `${dotsOff} dots differ:\n${glass}`);
        assert.ok(stack.size - stack.deepest >= STACK_MARGIN_BYTES, `${stack.deepest} of ${stack.size} bytes of stack`);
      });

  test(`a menu titled Łódź – Привет takes at most ${FOREIGN_MENU_STACK_BYTES} bytes of the Pico's stack`, async () => {
    const { glass, dotsOff, stack } = await runForeignMenu();
    assert.ok(glass.includes("#") && !dotsOff, `${dotsOff} dots differ:\n${glass}`);
    assert.ok(stack.deepest <= FOREIGN_MENU_STACK_BYTES, `${stack.deepest} bytes of stack`);
  });
});
