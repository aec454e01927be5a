// The cursor past the last cell, and a ticker that never runs out of row.
import * as assert from "uvu/assert";
import { CW4, DM, looks, NHD, SO, started } from "../../support/rig.js";
import { onBoth } from "../../support/suite.js";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789".repeat(3);

onBoth("the ends of rows", (test, Board) => {
  for (const model of [NHD, SO])
    test(`${model}: the cursor comes back from past the end`, () => {
      const rig = started(Board, { model });
      for (const text of ["Z", "ZA", "Zoo, dropped", "Z\n", "Z\n\nA"]) {
        rig.run(
          `oled.clear(); oled.setCursor(15, 1); oled.print(${JSON.stringify(text)}); oled.moveCursor(-1); oled.print("Y")`,
        );
        rig.expect(["", "Y".padStart(16)], text);
      }
      rig.run('oled.clear(); oled.setCursor(15, 1); oled.print("ZA\\bY")');
      rig.expect(["", "Y".padStart(16)], "backspace");
      rig.run('oled.clear(); oled.setCursor(15, 0); oled.print("Z"); oled.moveCursor(-2); oled.print("Y")');
      rig.expect(["YZ".padStart(16)]);
      rig.run('oled.setCursor(15, 1); oled.print("ZA"); oled.moveCursor(0); oled.cursor("line"); oled.restore(0)');
      assert.equal(rig.display.cursor(), { x: 15, y: 1 });
    });

  const isFirmware = Board.name === "FirmwareBoard";
  const count = isFirmware ? 45 : 140;
  for (const model of isFirmware ? [NHD, SO] : [NHD, SO, DM, CW4, "SOC4002A"])
    for (const wrap of isFirmware ? [true, false] : [true, false, "word"])
      for (const direction of ["right", "left"])
        test.sweepUnless(model === NHD || (model === SO && wrap === true))(
          `${model}, wrap ${wrap}: a ticker to the ${direction} always shows its newest letters, on its row`,
          () => {
            const rig = started(Board, { model, polled: false, options: { wrap } });
            const { cols } = rig.display.chip;
            rig.run(`oled.setCursor(${direction === "right" ? cols - 1 : 0}, 1); oled.setEntry("${direction}", true)`);
            for (let n = 1; n <= count; n++) {
              rig.call("print", LETTERS[n - 1]);
              const row = [...rig.display.lines()[1].padEnd(cols)];
              // The display has shifted on, so the cursor's cell at the edge comes next.
              const shown = (direction === "right" ? row : row.reverse()).join("").slice(0, -1);
              assert.is(
                shown,
                LETTERS.slice(0, n)
                  .padStart(cols)
                  .slice(1 - cols),
                `letter ${n}`,
              );
              assert.is(rig.display.lines()[0], "");
            }
          },
        );

  for (const model of [NHD, SO])
    test(`${model}: a ticker takes long texts and drawn letters, outlasts restore, and ends with clear`, () => {
      const rig = started(Board, { model });
      rig.run(`oled.setCursor(15, 1); oled.setEntry("right", true); oled.print("ĀāĂăĄąĈĉ${LETTERS.slice(0, 70)}")`);
      rig.call("print", " Жук €5");
      rig.expect(["", "abcdefgh Жук €5"]);
      const before = looks(rig);
      rig.display.scramble(2);
      rig.call("restore", 0);
      assert.equal(looks(rig), before);
      rig.run('oled.setEntry("right"); oled.clear(); oled.print("0123456789abcdefg")');
      rig.expect(["0123456789abcdef", "g"]);
    });
});
