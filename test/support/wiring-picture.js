// Reads a wiring picture as a person does: by where things are drawn, and not by how the file groups them.

/** A wire is 4 pixels wide, so two that are nearer than this run into each other. */
const CLEARANCE = 7;
const SLACK = 0.11;

const attributesOf = (tag) =>
  Object.fromEntries(
    Array.from(tag.matchAll(/([\w-]+)="([^"]*)"/g), ([, name, value]) => [name, isNaN(value) ? value : +value]),
  );

const between = ([x1, y1], [x2, y2]) => ({
  left: Math.min(x1, x2),
  top: Math.min(y1, y2),
  right: Math.max(x1, x2),
  bottom: Math.max(y1, y2),
});

const at = (point) => between(point, point);
const centreOf = ({ left, top, right, bottom }) => [(left + right) / 2, (top + bottom) / 2];

/** How far two boxes reach into each other, across and down. A gap counts as less than nothing. */
const overlap = (a, b) => [
  Math.min(a.right, b.right) - Math.max(a.left, b.left),
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top),
];

export const touch = (a, b, slack = SLACK) => overlap(a, b).every((depth) => depth >= -slack);
export const contains = (outer, { left, top, right, bottom }) =>
  touch(outer, at([left, top])) && touch(outer, at([right, bottom]));

export const pairsOf = (items) => items.flatMap((a, i) => items.slice(i + 1).map((b) => [a, b]));

/** A rounded corner counts as the corner that it cuts. */
function stretchesOf(path) {
  const corners = path.replace(/L[^A-Z]*Q(\S+ \S+) [^A-Z]*/g, "L$1");
  const points = corners
    .split(/[ML]/)
    .slice(1)
    .map((pair) => pair.split(" ").map(Number));
  return { ends: [points[0], points.at(-1)], stretches: points.slice(1).map((point, i) => between(points[i], point)) };
}

export function readPicture(svg) {
  const all = (name) =>
    Array.from(svg.matchAll(new RegExp(`<${name}( [^>]*)>([^<]*)`, "g")), ([, tag, content]) => ({
      ...attributesOf(tag),
      text: content.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
    }));
  const texts = all("text").map(({ text, x, y, textLength, "font-size": size }) => ({
    text,
    ...between([x, y - size * 0.8], [x + textLength, y + size * 0.2]),
  }));
  const boxes = all("rect").map(({ class: kind, x, y, width, height }) => ({
    kind,
    ...between([x, y], [x + width, y + height]),
  }));
  const ofKind = (...kinds) => boxes.filter(({ kind }) => kinds.includes(kind));
  const named = (box) => ({ ...box, text: texts.find((text) => contains(box, text))?.text });
  const [board, module] = ofKind("part");
  const pads = ofKind("pad", "wired").map(named);
  const numberOf = (pad) => texts.find((text) => text.left > pad.right && touch(text, pad, 8))?.text.slice(4) ?? "";
  return {
    paper: ofKind("paper")[0],
    texts,
    boardPads: pads.filter((pad) => contains(board, pad)),
    headerPads: pads.filter((pad) => contains(module, pad)).map((pad) => ({ ...pad, number: numberOf(pad) })),
    tags: ofKind("tag").map(named),
    joints: all("circle").map(({ cx, cy }) => at([cx, cy])),
    wires: all("path")
      .filter((path) => path.class === "wire")
      .map(({ d }) => stretchesOf(d)),
  };
}

export const passes = (wire, box) => wire.stretches.some((stretch) => touch(stretch, box));
export const endsOn = (wire, pad) => wire.ends.some((end) => touch(at(end), pad));
export const tagsOn = ({ tags }, wire) => tags.filter((tag) => passes(wire, at(centreOf(tag))));

/** The wires that a pad reaches: those that end on it, and those that meet one of them at a dot. */
export function wiresFrom({ wires, joints }, pad) {
  const reached = new Set(wires.filter((wire) => endsOn(wire, pad)));
  for (const wire of reached)
    for (const joint of joints.filter((each) => passes(wire, each)))
      for (const other of wires) if (passes(other, joint)) reached.add(other);
  return [...reached];
}

/** Two stretches that run side by side for any length, with no room between them. */
export function shareAStretch(a, b) {
  const [across, down] = overlap(a, b);
  return (across > SLACK && down > -CLEARANCE) || (down > SLACK && across > -CLEARANCE);
}
