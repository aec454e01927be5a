// Wires and what is on their ends. A wire that nobody drives follows a pull, or else keeps its charge.
import type { Rules } from "./rules.js";

export type Level = 0 | 1;
export const levelOf = (value: unknown): Level => (value ? 1 : 0);

const isOpenDrain = (terminal: Terminal): boolean => terminal.openDrain;
const isUnset = (terminal: Terminal): boolean => terminal.unset;

/** A board's pin or a chip's terminal. */
export class Terminal {
  /** What it drives; undefined while it floats. */
  output?: Level;
  pull?: Level;
  /** Both sides may drive an open-drain wire: low wins. */
  openDrain = false;
  /** A short to a supply rail. */
  stuck?: Level;
  /** It is a board's pin that no program has given a level: an input, or an output that was never written. */
  unset = false;
  changedAt = -Infinity;
  readonly listeners: ((level: Level) => void)[] = [];
  private readonly links = new Set<Terminal>();
  private net: Terminal[] = [this];
  private contended = false;

  constructor(
    readonly name: string,
    private readonly rules: Rules,
    public level: Level = 0,
  ) {}

  /** Whether the wire's level is no doing of the board's program. */
  get isAdrift(): boolean {
    return this.net.some(isUnset);
  }

  drive(output: Level | undefined): void {
    this.driveAndPull(output, this.pull);
  }

  driveAndPull(output: Level | undefined, pull: Level | undefined): void {
    if (output === this.output && pull === this.pull) return;
    this.output = output;
    this.pull = pull;
    this.settle();
  }

  /** The joined wire takes this end's level if nothing drives it. */
  join(other: Terminal): void {
    this.links.add(other);
    other.links.add(this);
    this.regroup();
    this.settle();
  }

  part(other: Terminal): void {
    this.links.delete(other);
    other.links.delete(this);
    // Both wires are known before either settles, as a listener may drive the other.
    this.regroup();
    other.regroup();
    this.settle();
    other.settle();
  }

  private regroup(): void {
    const reached = new Set<Terminal>([this]);
    for (const terminal of reached) for (const next of terminal.links) reached.add(next);
    const net = [...reached];
    for (const terminal of net) terminal.net = net;
  }

  /** Works out the wire's level again. Every pin write comes here, so it allocates nothing on the usual path. */
  settle(): void {
    const net = this.net;
    let stuck: Level | undefined, driven: Level | undefined, pulled: Level | undefined;
    let drivers = 0;
    let highs = 0;
    for (const terminal of net) {
      stuck ??= terminal.stuck;
      pulled ??= terminal.pull;
      highs += terminal.level;
      if (terminal.output === undefined) continue;
      drivers++;
      driven = driven === 0 ? 0 : terminal.output;
    }
    this.setContended(drivers > 1 && !net.some(isOpenDrain));

    const level = stuck ?? driven ?? pulled ?? this.level;
    const differing = level ? net.length - highs : highs;
    if (differing === net.length) this.change(net, level);
    else if (differing) this.changeJoined(level);
  }

  private setContended(contended: boolean): void {
    const first = this.net[0];
    if (contended && !first.contended) this.reportContention();
    first.contended = contended;
  }

  private reportContention(): void {
    const names = this.net.filter(({ output }) => output !== undefined).map(({ name }) => name);
    this.rules.report("contention", `${names.join(" and ")} drive the same wire`);
  }

  /** Wires that have just been joined may have had different levels. */
  private changeJoined(level: Level): void {
    const differing = this.net.filter((terminal) => terminal.level !== level);
    this.change(differing, level);
  }

  private change(terminals: Terminal[], level: Level): void {
    for (const terminal of terminals) terminal.level = level;
    for (const terminal of terminals) {
      // Listeners see when the previous change was.
      for (const listener of terminal.listeners) listener(level);
      terminal.changedAt = this.rules.clock.now;
    }
  }
}
