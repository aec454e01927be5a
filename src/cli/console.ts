// A board's console, reached through the espruino package's serial layer.
import { createRequire } from "node:module";
import { setTimeout as sleep } from "node:timers/promises";

interface Tools {
  Config: Record<string, unknown>;
  Core: {
    Serial: {
      devices: { name: string }[];
      startListening(onData: (data: ArrayBuffer) => void): void;
      open(port: string, onOpen: (status: unknown) => void, onClose: () => void): void;
      setSlowWrite(slow: boolean, force: boolean): void;
      write(text: string, showStatus: boolean): void;
      close(): void;
    };
  };
}

const CONNECT_MS = 10_000;
/** Long enough for a board to compact its Storage. */
const ANSWER_MS = 30_000;
const TROUBLE = /^(Uncaught |ERROR:|New interpreter error|Execution Interrupted)/;
/** Leads a line that the board is not to echo. */
const QUIET = "\x10";

/** The package talks to the global console, and reports a refused connection nowhere else. */
async function loadTools(onError: (message: string) => void): Promise<Tools> {
  console.log = console.warn = () => {};
  const { error } = console;
  console.error = (...parts: unknown[]) =>
    String(parts[0]).startsWith("charoled") ? error(...parts) : onError(parts.join(" "));
  await new Promise((ready) => createRequire(import.meta.url)("espruino").init(ready));
  return (globalThis as unknown as { Espruino: Tools }).Espruino;
}

export class BoardConsole {
  private received = "";
  private failure?: string;
  private answers = 0;
  private sent = 0;
  private serial!: Tools["Core"]["Serial"];

  constructor(
    private readonly port: string,
    private readonly onLine: (line: string) => void,
  ) {}

  async open(baud: number): Promise<void> {
    const { port } = this;
    const { Config, Core } = await loadTools((message) => {
      if (message.startsWith("RECEIVE ERROR"))
        this.failure ??= `cannot reach ${port} (${message.match(/E[A-Z]{4,}(?=")/)?.[0] ?? "no connection"})`;
    });
    const tcp = port.startsWith("tcp://");
    // Asking the board what it is would send the package online for its description.
    Object.assign(Config, { ENV_ON_CONNECT: false, BAUD_RATE: baud, SERIAL_TCPIP: tcp ? [port] : [] });
    const { devices } = (this.serial = Core.Serial);
    devices.splice(0, Infinity, ...devices.filter(({ name }) => name === (tcp ? "Node Socket" : "Node Serial")));
    if (!devices.length) throw new Error(`cannot open ${port}: the serialport package is not installed`);

    let opened = false;
    this.serial.startListening((data) => this.receive(Buffer.from(data).toString("latin1")));
    this.serial.open(
      port,
      (status) =>
        status
          ? (opened = true)
          : (this.failure ??= `cannot open ${port}: no such port, or it is in use; npx espruino --list shows the ports`),
      () => (this.failure ??= `${port} closed`),
    );
    await this.until(() => opened, CONNECT_MS, `cannot open ${port}: it does not answer`);
    // Waiting for the answer to each line is flow control enough.
    this.serial.setSlowWrite(false, true);
  }

  private receive(text: string): void {
    const lines = (this.received + text).split("\n");
    this.received = lines.pop()!;
    for (const raw of lines) {
      const line = raw.replace(/\x1b\[[\d;?]*[A-Za-z]|[\r\b]/g, "").replace(/^>+/, "");
      const answer = line.match(/<charoled (\d+)>$/);
      if (answer) this.answers = +answer[1];
      // What a board says before its first answer comes from the program that it was running.
      else if (this.answers && TROUBLE.test(line)) this.failure ??= `the board says: ${line}`;
      else if (this.answers && line.trim() && !this.failure) this.onLine(line);
    }
  }

  private async until(done: () => boolean, ms: number, problem?: string): Promise<void> {
    for (const end = Date.now() + ms; !this.failure && !done() && Date.now() < end;) await sleep(2);
    if (this.failure || (problem && !done())) throw new Error(this.failure ?? problem);
  }

  /** Stops whatever the board runs, and clears its memory. */
  async reset(): Promise<void> {
    this.serial.write(`\x03${QUIET}reset();\n`, false);
    await this.listen(500);
    await this.execute("", CONNECT_MS);
  }

  /** Runs a line, and waits until the board has. */
  async execute(line: string, ms = ANSWER_MS): Promise<void> {
    // The answer is put together on the board, so that an echo cannot pass for it.
    this.serial.write(`${QUIET}${line}\n${QUIET}print("<charoled", ${++this.sent} + ">");\n`, false);
    await this.until(
      () => this.answers === this.sent,
      ms,
      `no answer from the board on ${this.port}; check --baud, and that it runs Espruino`,
    );
  }

  listen(ms: number): Promise<void> {
    return this.until(() => false, ms);
  }

  close(): void {
    this.serial.close();
  }
}
