import type { WidgetCalls } from "../api";
import { inRange } from "../checks";
import type { Hooks } from "../screen/hooks";
import { now } from "../natives";
import type { Screen } from "../screen/screen";
import { blanks, isLongerThan, toText } from "../strings";
import type { Task, Tasks } from "./tasks";
import { type GlyphEncoder, Holder } from "../text/encoder";
import { Alignment, type Area, areaOf, fill } from "./area";

const enum Gap {
  Cells = 3,
}

const enum Letters {
  /** Of the 128 beyond ASCII that the encoder can tell apart. Other text needs the rest. */
  Share = 88,
}

interface Marquee extends Area {
  text: string;
  /** The text and a gap, as a ring, and the place in it that shows first. */
  ring: string;
  at: number;
  /** When its next step is due. */
  dueAt: number;
  /** One that was stopped keeps its place if it is sent again within a step. */
  stoppedAt: number;
  task: Task;
}

export const marqueeCalls = (
  screen: Screen,
  encoder: GlyphEncoder,
  hooks: Hooks,
  tasks: Tasks,
): Pick<WidgetCalls, "marquee"> => {
  let marquees: Marquee[] = [];

  const keep = (those: Marquee[]): void => {
    marquees = those;
    encoder.keep(Holder.Marquees, those.map((marquee) => marquee.ring).join(""));
    hooks.written = those[0] ? yieldTo : null;
  };

  hooks.claims = (x, y) =>
    marquees.some(
      (marquee) => marquee.task.running && marquee.y == y && x >= marquee.x && x < marquee.x + marquee.width,
    );

  /** Past the share that all marquees have, a further letter becomes "?". */
  const withinShare = (ring: string, y: number): string => {
    const others = marquees.map((marquee) => (marquee.y == y ? "" : marquee.ring)).join("");
    if (others.length + ring.length <= Letters.Share) return ring;
    let letters = "";
    const rationed = (others + ring).replace(/[\x80-\xff]/g, (cell) => {
      if (letters.length < Letters.Share && !letters.includes(cell)) letters += cell;
      return letters.includes(cell) ? cell : "?";
    });
    return rationed.substr(others.length);
  };

  const paint = (marquee: Marquee): void => {
    // Its own cells are no news.
    hooks.written = null;
    fill(screen, marquee, encoder.cut((marquee.ring + marquee.ring).substr(marquee.at), marquee.width), Alignment.Left);
    keep(marquees);
  };

  /** Stops the marquees that newer text has reached. One that only the padding of a `show` reached goes on. */
  const yieldTo: Hooks["written"] = (x, y, length, textLength) => {
    for (const marquee of marquees) {
      if (marquee.y != y || x >= marquee.x + marquee.width || x + length <= marquee.x) continue;
      if (x + (textLength ?? length) > marquee.x) {
        marquee.task.stop();
        keep(marquees.filter((other) => other !== marquee));
      } else if (marquee.task.running) paint(marquee);
    }
  };

  return {
    marquee(x, y, width, value, stepMs, restMs) {
      const step = inRange("stepMs", stepMs ?? 300, 1);
      const rest = inRange("restMs", restMs ?? 0, 0);
      const area = areaOf(screen, x, y, width);
      const text = toText(value).replace(/\n/g, " ");
      const same = marquees.find(
        (old) => old.text == text && old.x == area.x && old.y == area.y && old.width == area.width,
      );
      const fresh = !same || !(same.task.running || now() < Math.max(same.dueAt, same.stoppedAt + step / 1000));
      const marquee = fresh ? Object.assign(area, { text, at: 0 } as Marquee) : same;
      if (fresh) marquee.ring = withinShare(encoder.cellsOf(text) + blanks(Gap.Cells), area.y);
      if (!marquee.task || !marquee.task.running) marquee.task = tasks.begin(() => (marquee.stoppedAt = now()));

      const stepAfter = (ms: number): void => {
        marquee.dueAt = now() + ms / 1000;
        marquee.task.schedule(ms, () => {
          // A voiced kana is two cells, which leave together.
          marquee.at = (marquee.at + (encoder.cut(marquee.ring.substr(marquee.at), 1) ? 1 : 2)) % marquee.ring.length;
          stepAfter(marquee.at ? step : step + rest);
          paint(marquee);
          screen.refresh(marquee.y);
        });
      };

      // A fresh one is news to any that it covers.
      if (fresh) fill(screen, area, encoder.cut(marquee.ring, area.width), Alignment.Left);
      else paint(marquee);
      if (!isLongerThan(marquee.ring, area.width + Gap.Cells)) marquee.task.stop();
      else if (fresh) {
        keep(marquees.concat(marquee));
        stepAfter(step + rest);
      } else stepAfter(E.clip((marquee.dueAt - now()) * 1000, 0, step + rest));
      screen.commit();
      return marquee.task;
    },
  };
};
