import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import * as assert from "uvu/assert";
import { BOARD_NAMES, MODELS, readBoard } from "../../dist/build.js";
import { GUIDE_BUSES, wiringGuide, wiringPicture } from "../../dist/wiring.js";
import { expectFailure, project, ROOT, USER_PROFILE } from "../support/command.js";
import { NHD } from "../support/rig.js";
import { onHost } from "../support/suite.js";
import {
  contains,
  endsOn,
  pairsOf,
  passes,
  readPicture,
  shareAStretch,
  tagsOn,
  touch,
  wiresFrom,
} from "../support/wiring-picture.js";

const LAYOUT = { top: "USB", left: "GND 3V3 D0 D1", right: ["D2 - D4", "D5 D6 D7"] };
const SUPPLY = /^(3\.3|3V3|3V)$/;

const boardOf = (profile) => readBoard(join(project({ "rig.json": JSON.stringify(profile) }).folder, "rig.json"));
const byPosition = (a, b) => a.left - b.left || a.top - b.top;

function guidesFor(board, models = MODELS) {
  return models.flatMap((model) =>
    GUIDE_BUSES.flatMap((bus) => {
      try {
        return wiringGuide(board, model, bus);
      } catch (error) {
        assert.match(error.message, `has no ${bus} wiring`);
        return [];
      }
    }),
  );
}

/** The table that someone would write down from the picture. */
function tableFrom(picture) {
  return picture.headerPads.map((pad) => {
    const wires = wiresFrom(picture, pad);
    const reached = picture.boardPads.filter((each) => wires.some((wire) => endsOn(wire, each)));
    const boardPin = reached.map(({ text }) => text.replace(SUPPLY, "3.3 V")).join(" and ");
    return { number: pad.number, label: pad.text, boardPin: wires.length ? boardPin : "-" };
  });
}

function expectLabelledWires(picture, rows) {
  picture.headerPads.forEach((pad, row) => {
    const { label, boardPin } = rows[row];
    const wire = picture.wires.find((each) => endsOn(each, pad));
    if (!wire) return;
    const signal = /^(GND|3\.3 V)$/.test(boardPin) ? boardPin : label.replace(/_.*/, "");
    const isFromBoard = picture.boardPads.some((each) => endsOn(wire, each));
    const labels = tagsOn(picture, wire)
      .sort(byPosition)
      .map(({ text }) => text);
    assert.equal(labels, isFromBoard ? [signal, boardPin] : [boardPin]);
  });
}

function expectNothingHidden({ paper, texts, tags, boardPads, headerPads, wires }) {
  const pads = [...boardPads, ...headerPads];
  const frames = [...pads, ...tags];
  const loose = texts.filter((text) => !frames.some((frame) => contains(frame, text)));
  assert.is(texts.length - loose.length, frames.length, "each pad and each tag holds one text, whole");
  for (const [a, b] of pairsOf([...frames, ...loose]))
    if (touch(a, b)) assert.unreachable(`${a.text} overlaps ${b.text}`);
  for (const text of texts) if (!contains(paper, text)) assert.unreachable(`${text.text} is off the paper`);
  for (const tag of tags)
    assert.is(wires.filter((wire) => passes(wire, tag)).length, 1, `one wire has the tag ${tag.text}`);
  for (const wire of wires) {
    const crossed = [...pads, ...loose].filter((box) => passes(wire, box) && !endsOn(wire, box));
    assert.equal(crossed, [], "no wire runs over a pad or a text");
    assert.ok(wire.stretches.every((stretch) => contains(paper, stretch)));
  }
  for (const [a, b] of pairsOf(wires))
    assert.not.ok(
      a.stretches.some((one) => b.stretches.some((other) => shareAStretch(one, other))),
      "two wires share a stretch",
    );
}

function expectTrueAndClear(board, guide) {
  const picture = readPicture(wiringPicture(board, guide));
  try {
    assert.equal(tableFrom(picture), guide.rows);
    expectLabelledWires(picture, guide.rows);
    expectNothingHidden(picture);
  } catch (error) {
    error.message = `${guide.heading}: ${error.message}`;
    throw error;
  }
}

const pictureOn = (board) => readPicture(wiringPicture(board, wiringGuide(board, MODELS[0], "4bit")));

onHost("the wiring picture", (test) => {
  for (const name of BOARD_NAMES)
    test.sweepUnless(name === "pico")(
      `${name}: every picture's wires are the table's, with no label or wire on another`,
      () => {
        const board = readBoard(name);
        const guides = guidesFor(board);
        assert.ok(guides.length > 4 * MODELS.length);
        for (const guide of guides) expectTrueAndClear(board, guide);
      },
    );

  test("so are those of eight data lines, on each board that has them", () => {
    const models = MODELS.filter(({ family }) => ["SOC1602C", "NHD-0420CW"].includes(family));
    for (const board of BOARD_NAMES.map(readBoard).filter(({ wirings }) => wirings["8bit"]))
      for (const model of models) expectTrueAndClear(board, wiringGuide(board, model, "8bit"));
  });

  test("so are those of a board whose pins are in any order", () => {
    const names = [...Array.from({ length: 24 }, (_, i) => `D${i}`), "GND", "GND", "3V3", "-", "-", "VIN"];
    const pins = { rs: "D0", rw: "D1", e: "D2", data: names.slice(3, 11) };
    const orders = fc.shuffledSubarray(names, { minLength: names.length });
    fc.sample(orders, { seed: 1, numRuns: 20 }).forEach((order, i) => {
      const line = (n) => order.slice(n * 6, n * 6 + 6).join(" ");
      const layout = {
        left: [line(0), line(1)],
        right: [line(2), line(3)],
        across: line(4),
        acrossAt: i % 7 || undefined,
      };
      const board = boardOf({ ...USER_PROFILE, layout, wirings: { "8bit": { models: [NHD], pins } } });
      expectTrueAndClear(board, wiringGuide(board, MODELS.at(i % 2 ? 0 : -1), "8bit"));
    });
  });

  test("each line of a layout is drawn in its order, and in its place", () => {
    for (const board of BOARD_NAMES.map(readBoard).filter(({ layout }) => layout)) {
      const { left, right, across } = board.layout;
      const pads = pictureOn(board).boardPads.sort(byPosition);
      const isAcross = ({ text }) => across.includes(text);
      assert.equal(
        pads.filter(isAcross).map(({ text }) => text),
        across,
      );
      assert.equal(
        pads.filter((pad) => !isAcross(pad)).map(({ text }) => text),
        [...left, ...right].flat(),
      );
    }
  });

  test("a Pico is not drawn in a mirror: with USB at the top, GND is on the left, and B8 is the end row's first", () => {
    const { boardPads, texts } = pictureOn(readBoard("pico"));
    const [usb, ground, battery, b8, a4] = ["USB", "GND", "BAT_IN", "B8", "A4"].map((name) =>
      [...boardPads, ...texts].find(({ text }) => text === name),
    );
    assert.ok(usb.top < ground.top && ground.top === battery.top && ground.top < b8.top);
    assert.ok(ground.left < battery.left && b8.left < a4.left);
  });

  test("a board with no layout is a block with only the pins that are wired", () => {
    const { boardPads, texts } = pictureOn(boardOf(USER_PROFILE));
    assert.equal(
      boardPads.map(({ text }) => text),
      ["GND", "3.3 V", "D0", "D2", "D4", "D5", "D6", "D7"],
    );
    assert.ok(texts.some(({ text }) => text === "Bench rig"));
    assert.ok(texts.some(({ text }) => text.startsWith("The board's pins are not in their order")));
  });

  test("a US2066's /RES takes a pin that the layout has", () => {
    const board = boardOf({ ...USER_PROFILE, layout: { ...LAYOUT, left: "GND 3V3 D0 D20" } });
    const guide = wiringGuide(board, MODELS.at(-1), "4bit");
    assert.match(guide.connect, "reset: D20");
    expectTrueAndClear(board, guide);
  });

  test("a profile's words stay text, and keep to their room", () => {
    const layout = { ...LAYOUT, top: "</text><a>", across: "<b>& ]]>" };
    for (const title of ['<script>"&amp;', "\ud800\uffff\x00", "温度表示".repeat(40), "long ".repeat(5000), ""]) {
      const board = boardOf({ ...USER_PROFILE, title, layout });
      const guide = wiringGuide(board, MODELS[0], "4bit");
      const svg = wiringPicture(board, guide);
      const elements = new Set(svg.match(/(?<=<)\w+/g));
      assert.equal(elements, new Set(["svg", "title", "style", "rect", "text", "g", "path", "circle"]));
      assert.not.match(svg, /&(?!#\d+;)|\]\]>|[\0\p{Cs}\uffff]/u);
      const texts = readPicture(svg).texts.map(({ text }) => text);
      for (const text of [layout.top, "<b>&", ...(title.startsWith("<") ? [title] : [])])
        assert.ok(texts.includes(text), text);
      expectTrueAndClear(board, guide);
    }
  });
});

onHost("a profile's layout", (test) => {
  test("a profile from before there were layouts opens whole, and is drawn as a block", () => {
    const path = join(ROOT, "test/released/pico-profile.json");
    const [saved, board] = [JSON.parse(readFileSync(path, "utf8")), readBoard(path)];
    assert.equal([board.layout, board.wirings, board.pins], [undefined, saved.wirings, readBoard("pico").pins]);
    for (const guide of guidesFor(board, MODELS.slice(0, 5))) expectTrueAndClear(board, guide);
  });

  test("one that is wrong is refused, with the reason and its line", () => {
    const faults = {
      "layout has the unknown field bottom": { bottom: "D9" },
      "layout.left must have its pins in a string": { left: 7 },
      "layout.across must have its pins in a string": { across: ["D9"] },
      "layout.left has 3 columns": { left: ["GND", "3V3", "D0"] },
      "layout.across must have 1 to 40 pins": { across: "NC ".repeat(41) },
      "layout.across has the range D8-11": { across: "D8-11" },
      "layout.across has BATTERY_IN, which is over 8 characters": { across: "BATTERY_IN" },
      "layout.top must be a string of up to 16": { top: 1 },
      "layout.acrossAt must be a whole number from 1 to 4": { acrossAt: 5 },
      "layout has D1 twice": { across: "D1" },
      "layout lacks D0, which a wiring uses": { left: "GND 3V3" },
      "layout lacks a pin named GND": { left: "3V3 D0" },
      "layout lacks a pin named 3.3 or": { left: "GND 5V D0" },
    };
    for (const [reason, change] of Object.entries(faults))
      assert.throws(
        () => boardOf({ ...USER_PROFILE, layout: { ...LAYOUT, ...change } }),
        ({ message }) => message.includes(`line 1: ${reason}`),
        reason,
      );
  });
});

onHost("charoled wiring --svg", (test) => {
  test("writes the picture of the table that it prints", async () => {
    const { charoled, read } = project();
    const { out } = await charoled("wiring", "--model", NHD, "--bus", "serial", "--svg", "wiring.svg");
    const rows = out.split("\n\n")[1].split("\n").slice(1);
    assert.equal(
      tableFrom(readPicture(read("wiring.svg"))).map((row) => Object.values(row).join(" ")),
      rows.map((row) => row.trim().replace(/ +/g, " ")),
    );
  });

  test.sweep("does not write over the profile, and names a file that it cannot write", async () => {
    const profile = JSON.stringify(USER_PROFILE);
    const { charoled, read } = project({ "rig.json": profile });
    const draw = (file) => charoled("wiring", "--model", NHD, "--board", "rig.json", "--svg", file);
    expectFailure(await draw("./rig.json"), 2, "would be overwritten");
    expectFailure(await draw("missing/wiring.svg"), 1, "cannot write missing/wiring.svg");
    expectFailure(await draw(""), 2, "--svg is missing");
    assert.is(read("rig.json"), profile);
  });
});
