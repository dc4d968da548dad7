/**
 * A queue of jobs for one worker. WebAssembly cannot be interrupted, so cancelling a job that will not end means ending
 * its worker. A job carries the text that it is about, so any fresh worker can take it.
 */
import { ZipwoodError } from "../../../engine/js/error.js";
import { putPart } from "./parts.js";
import { LIMITS, type Reply, type WorkerApi } from "./protocol.js";
import { Cancelled } from "./remote.js";

export interface Connection {
  api: Omit<WorkerApi, "start">;
  /** Settles when the worker can take calls. */
  ready: Promise<Reply<void>>;
  terminate(): void;
}

/** `onDeath` is for a worker that fails outside any call. */
export type Connect = (onDeath: (cause: string) => void) => Connection;

interface Job {
  text: string;
  work(api: Connection["api"]): Promise<Reply<unknown>>;
  resolve(value: unknown): void;
  reject(error: Error): void;
  cancelled?: boolean;
}

/** Cancelled work may go on this long, as most of it ends sooner than a new worker could start. */
const GRACE_MS = 200;
/** A worker that the browser ends for want of memory says nothing, and is known only by overstaying its budget. */
const SILENCE_MS = 3000 * LIMITS.seconds;

export class Lane {
  private connection?: Connection;
  /** What the worker has open, and how long that took to read. */
  private opened?: { text: string; milliseconds: number };
  private waiting: Job[] = [];
  private running?: { job: Job; phase: "starting" | "opening" | "working" };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly connect: Connect) {}

  run<T>(text: string, work: (api: Connection["api"]) => Promise<Reply<T>>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push({ text, work, resolve, reject });
      this.advance();
    });
  }

  /** Starts the worker ahead of its first job. */
  warm(): Connection {
    if (this.connection) return this.connection;
    const connection = this.connect((cause) => {
      if (this.connection === connection) this.crash(cause);
    });
    this.connection = connection;
    return connection;
  }

  /** Rejects every job. The reading of `wantedText` is left to finish, since the next job would only begin it again. */
  cancel(wantedText?: string): void {
    for (const job of this.waiting.splice(0)) job.reject(new Cancelled());
    if (!this.running) return;
    const { job, phase } = this.running;
    job.cancelled = true;
    job.reject(new Cancelled());
    if (phase === "starting" || (phase === "opening" && job.text === wantedText)) return;
    // An earlier deadline stands, or steady typing would put the end off for ever.
    this.timer ??= setTimeout(() => this.restart(), GRACE_MS + (this.opened?.milliseconds ?? 0));
  }

  private advance(): void {
    const job = this.running ? undefined : this.waiting.shift();
    if (!job) return;
    const running: typeof this.running = { job, phase: "starting" };
    this.running = running;
    const isRunning = (): boolean => this.running === running;
    const watchdog = setTimeout(() => isRunning() && this.crash("it stopped answering"), SILENCE_MS);
    this.perform(running)
      .catch((error: unknown): Reply<never> => ({ failure: "crash", message: String(error) }))
      .then((reply) => {
        clearTimeout(watchdog);
        if (!isRunning()) return;
        if (reply && "failure" in reply) {
          if (reply.failure === "crash") return this.crash(reply.message);
          job.reject(new ZipwoodError(reply.failure, reply.message));
        } else if (reply) job.resolve(reply.value);
        this.release();
      });
  }

  /** Gives nothing if the job was cancelled between two phases. */
  private async perform(running: NonNullable<Lane["running"]>): Promise<Reply<unknown> | undefined> {
    const { job } = running;
    const { api, ready } = this.warm();
    const started = await ready;
    if ("failure" in started) return { ...started, failure: "crash" };
    if (job.cancelled) return undefined;
    if (this.opened?.text !== job.text) {
      running.phase = "opening";
      this.opened = undefined;
      const since = performance.now();
      const reply = await api.open(job.text);
      if ("failure" in reply || this.running !== running) return reply;
      this.opened = { text: job.text, milliseconds: performance.now() - since };
      if (job.cancelled) return undefined;
    }
    running.phase = "working";
    const reply = await job.work(api);
    if ("failure" in reply) return reply;
    for (let left = reply.parts ?? 0; left > 0 && !job.cancelled; left--) {
      const part = await api.nextPart();
      if (part) putPart(reply.value, part);
    }
    return reply;
  }

  private release(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.running = undefined;
    this.advance();
  }

  private restart(): void {
    this.connection?.terminate();
    this.connection = undefined;
    this.opened = undefined;
    this.release();
  }

  private crash(cause: string): void {
    this.running?.job.reject(new Error(`The engine failed (${cause}). It starts afresh with your next change.`));
    this.restart();
  }
}
