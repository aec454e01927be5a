// The wiring picture as a browser draws it.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import * as assert from "uvu/assert";
import { project, USER_PROFILE } from "../support/command.js";
import { pairsOf, readPicture, touch } from "../support/wiring-picture.js";
import { inBrowser, linkTo } from "./browser.js";

async function drawn(files, ...options) {
  const { charoled, folder, read } = project(files);
  await charoled("wiring", ...options, "--svg", "wiring.svg");
  return { svg: read("wiring.svg"), address: pathToFileURL(join(folder, "wiring.svg")).href };
}

inBrowser("the wiring picture in a browser", (test) => {
  test.sweep(
    "the Wiring tab shows the command's wires, saves its file, and can enlarge it on a phone",
    async (open) => {
      const app = await open(linkTo(""), { viewport: { width: 360, height: 700 } });
      await app.openTab("Wiring");
      await app.field("Board").selectOption("discovery");
      await app.field("Model").selectOption("SOC4002A");
      await app.field("Bus").selectOption("8bit");
      const { svg } = await drawn({}, "--board", "discovery", "--model", "SOC4002A", "--bus", "8bit");
      const image = app.page.getByRole("img", { name: "The wiring as a picture" });
      const shown = readPicture(decodeURIComponent(await image.getAttribute("src")));
      assert.equal([shown.wires, shown.tags], [readPicture(svg).wires, readPicture(svg).tags]);
      assert.is((await app.download("Save SVG")).bytes.toString(), svg);

      const widths = () => image.evaluate((img) => [img.width, img.naturalWidth, document.documentElement.scrollWidth]);
      const [fitted, natural] = await widths();
      assert.ok(fitted < 360 && natural > 700);
      await app.button("Full size").click();
      assert.equal(await widths(), [natural, natural, 360]);
    },
  );

  test.sweep("no text overlaps another in a real font, and a profile's markup is shown as text", async (open) => {
    const title = "</title><script>throw 1</script> 温度表示 \uffff ﷽";
    const rig = { "rig.json": JSON.stringify({ ...USER_PROFILE, title }) };
    for (const [board, bus] of [
      ["nucleo-f401re", "8080"],
      ["rig.json", "4bit"],
    ]) {
      const { svg, address } = await drawn(rig, "--board", board, "--model", "NHD-0420CW", "--bus", bus);
      const { page } = await open(address);
      const boxes = await page.evaluate(() =>
        Array.from(document.querySelectorAll("text"), (text) => text.getBoundingClientRect().toJSON()),
      );
      assert.is(boxes.length, readPicture(svg).texts.length);
      assert.equal(
        pairsOf(boxes).filter(([a, b]) => touch(a, b, 0)),
        [],
      );
      assert.is(await page.locator("script, parsererror").count(), 0);
    }
  });
});
