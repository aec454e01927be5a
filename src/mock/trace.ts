import type { Clock } from "./clock.js";
import type { Level, Terminal } from "./wire.js";

/** Records the displays' terminals, and writes them as a value change dump for PulseView, GTKWave or sigrok-cli. */
export class Trace {
  private readonly signals: { name: string; first: Level }[] = [];
  private readonly changes: [time: number, signal: number, level: Level][] = [];
  private readonly start: number;

  constructor(private readonly clock: Clock) {
    this.start = clock.now;
  }

  watch(terminal: Terminal, suffix: string): void {
    const name = terminal.name.replace(/^\//, "n").replace("/", "") + suffix;
    const signal = this.signals.push({ name, first: terminal.level }) - 1;
    terminal.listeners.push((level) => this.changes.push([Math.round(this.clock.now - this.start) + 1, signal, level]));
  }

  toVcd(): string {
    const id = (signal: number): string => String.fromCharCode(65 + (signal % 26)).repeat(1 + Math.floor(signal / 26));
    const lines = [
      "$timescale 1 ns $end",
      "$scope module oled $end",
      ...this.signals.map(({ name }, i) => `$var wire 1 ${id(i)} ${name} $end`),
      "$upscope $end",
      "$enddefinitions $end",
      "#0",
      ...this.signals.map(({ first }, i) => first + id(i)),
    ];
    let last = 0;
    for (const [time, signal, level] of this.changes) {
      if (time !== last) lines.push(`#${(last = time)}`);
      lines.push(level + id(signal));
    }
    // A decoder needs a moment after the last edge.
    return `${lines.join("\n")}\n#${last + 1000}\n`;
  }
}
