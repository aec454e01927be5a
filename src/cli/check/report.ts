// What a check found, as plain text. It is printed in one piece, so that no line of progress falls within it.
import { printable } from "../../data/text.js";

const LABEL_WIDTH = 10;

export class Report {
  private readonly lines: string[] = [];
  private readonly faults: string[] = [];
  /** Only the user can tell whether all is well. */
  needsEyes = false;

  get hasFaults(): boolean {
    return this.faults.length > 0;
  }

  add(label: string, ...lines: string[]): void {
    this.lines.push(...lines.map((line, i) => (i || !label ? "" : `${label}:`).padEnd(LABEL_WIDTH) + line));
  }

  fault(label: string, fault: string, ...advice: string[]): void {
    this.faults.push(fault);
    this.add(label, `FAULT: ${fault}.`, ...advice);
  }

  gap(): void {
    this.lines.push("");
  }

  private get verdict(): string {
    if (this.hasFaults) return `FAULT: ${this.faults.join("; ")}.`;
    return this.needsEyes ? "No fault found, if the glass showed the pattern above." : "No fault found.";
  }

  /** Ends with the verdict, and the lines of script to paste. */
  conclude(script: string[]): void {
    this.gap();
    this.add("Verdict", this.verdict);
    if (script.length) this.lines.push("", ...script);
  }

  toString(): string {
    return this.lines.map((line) => printable(line).trimEnd()).join("\n");
  }
}
