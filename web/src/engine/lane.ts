/**
 * A queue of jobs for one worker. WebAssembly cannot be interrupted, so cancelling a job that will not end means ending
 * its worker. A job carries the text that it is about, so any fresh worker can take it.
 */
import { signal } from "@preact/signals";
import { ZipwoodError } from "../../../engine/js/error.js";
import { type Budget, budget } from "./budget.js";
import { putPart } from "./parts.js";
import type { Module, Reply, WorkerApi } from "./protocol.js";
import { Cancelled, Crashed, Unfetched } from "./remote.js";

export interface Connection {
  api: Omit<WorkerApi, "start">;
  /** Settles when the worker can take calls. */
  ready: Promise<Reply<unknown>>;
  /** Downloads it, if need be. */
  wholeModule(): Promise<Module>;
  terminate(): void;
}

/** `onDeath` is for a worker that fails outside any call. */
export type Connect = (onDeath: (cause: string) => void) => Connection;

interface Job {
  text: string;
  budget: Budget;
  work(api: Connection["api"]): Promise<Reply<unknown>>;
  resolve(value: unknown): void;
  reject(error: Error): void;
  cancelled?: boolean;
  /** It has outlived one worker, and is given no third. */
  retried?: boolean;
  /** What it has been found to need. */
  module?: Module;
}

/** Cancelled work may go on this long, as most of it ends sooner than a new worker could start. */
const GRACE_MS = 200;
/** A worker without a pulse is known to have died only by overstaying its budget, this many times over. */
const SILENCE = 3;

export class Lane {
  /** When the worker took up the job in hand, by `performance.now()`. */
  readonly since = signal<number | undefined>(undefined);
  private connection?: Connection;
  /** What the worker has open, and how long that took to read. */
  private opened?: { text: string; budget: Budget; milliseconds: number };
  /** What the worker has moved to, if it has. */
  private module?: Module;
  private waiting: Job[] = [];
  /** Those that wait for the whole module, while others go ahead. */
  private readonly parked = new Set<Job>();
  private running?: { job: Job; phase: "starting" | "opening" | "working" };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly connect: Connect) {}

  run<T>(text: string, work: (api: Connection["api"]) => Promise<Reply<T>>): Promise<T> {
    return new Promise<T>((resolve, reject) => {
      this.waiting.push({ text, budget: budget.peek(), work, resolve, reject });
      // A cancelled job may hold it up, as when its text is still being read.
      if (this.running && this.running.phase !== "starting") this.since.value = this.since.peek() ?? performance.now();
      this.advance();
    });
  }

  /** Starts the worker ahead of its first job. */
  warm(): Connection {
    if (this.connection) return this.connection;
    const connection = this.connect((cause) => {
      if (this.connection === connection) this.crash(new Crashed(cause));
    });
    this.connection = connection;
    return connection;
  }

  /** Rejects every job. The reading of `wantedText` is left to finish, since the next job would only begin it again. */
  cancel(wantedText?: string, reason: Error = new Cancelled()): void {
    this.since.value = undefined;
    for (const job of [...this.waiting.splice(0), ...this.parked]) job.reject(reason);
    this.parked.clear();
    if (!this.running) return;
    const { job, phase } = this.running;
    job.cancelled = true;
    job.reject(reason);
    if (phase === "starting" || (phase === "opening" && job.text === wantedText)) return;
    // An earlier deadline stands, or steady typing would put the end off for ever.
    this.timer ??= setTimeout(() => this.restart(), GRACE_MS + (this.opened?.milliseconds ?? 0));
  }

  /** Also gives back the memory that the worker took. */
  close(): void {
    this.cancel();
    this.restart();
  }

  private advance(): void {
    const job = this.running ? undefined : this.waiting.shift();
    if (!job) return;
    const running: typeof this.running = { job, phase: "starting" };
    this.running = running;
    const isRunning = (): boolean => this.running === running;
    const giveUp = (): void => {
      job.retried = true;
      if (isRunning()) this.crash(new Crashed("it stopped answering"));
    };
    const watchdog = setTimeout(giveUp, SILENCE * 1000 * job.budget.seconds);
    this.perform(running)
      .catch((error: unknown) => (error instanceof Unfetched ? error : new Crashed(String(error))))
      .then((reply) => {
        clearTimeout(watchdog);
        if (!isRunning()) return;
        if (reply instanceof Error) return this.crash(reply);
        if (reply && "failure" in reply) {
          if (reply.failure === "crash") return this.crash(new Crashed(reply.message));
          if (reply.failure !== "lacking") job.reject(new ZipwoodError(reply.failure, reply.message));
          else if (job.module) job.reject(new Crashed(reply.message));
          else this.park(job);
        } else if (reply) job.resolve(reply.value);
        this.release();
      });
  }

  /** Gives nothing if the job was cancelled between two phases. */
  private async perform(running: NonNullable<Lane["running"]>): Promise<Reply<unknown> | undefined> {
    const { job } = running;
    const { api, ready } = this.warm();
    let started = await ready;
    if (job.module && job.module !== this.module && this.running === running) {
      this.module = job.module;
      this.opened = undefined;
      started = await api.move(job.module);
    }
    if ("failure" in started) return { ...started, failure: "crash" };
    if (job.cancelled || this.running !== running) return undefined;
    this.since.value = performance.now();
    if (this.opened?.text !== job.text || this.opened.budget !== job.budget) {
      running.phase = "opening";
      this.opened = undefined;
      const since = performance.now();
      const reply = await api.open(job.text, job.budget);
      if ("failure" in reply || this.running !== running) return reply;
      this.opened = { text: job.text, budget: job.budget, milliseconds: performance.now() - since };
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

  private park(job: Job): void {
    if (job.cancelled) return;
    this.parked.add(job);
    const { wholeModule } = this.warm();
    wholeModule()
      .catch(() => wholeModule())
      .then(
        (module) => this.parked.delete(job) && this.waiting.push({ ...job, module }),
        (error: Error) => this.parked.delete(job) && job.reject(error),
      )
      .then(() => this.running ?? this.release());
  }

  private release(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.running = undefined;
    if (this.waiting.length + this.parked.size === 0) this.since.value = undefined;
    this.advance();
  }

  private restart(): void {
    this.connection?.terminate();
    this.connection = undefined;
    this.module = undefined;
    this.opened = undefined;
    this.release();
  }

  private crash(error: Error): void {
    const job = this.running?.job;
    if (job && !job.cancelled && !job.retried) this.waiting.unshift({ ...job, retried: true });
    else job?.reject(error);
    this.restart();
  }
}
