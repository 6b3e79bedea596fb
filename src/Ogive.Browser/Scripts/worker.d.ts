// What passes between host.js and worker.js.

/** The runtime's files. */
interface Runtime {
  /** JSON that holds each file by name, gzipped and in base 64. */
  packed: string;
}

/** What the maker of ogive.html writes into it, beside the runtime. */
interface Parts {
  assets: Record<string, string>;
  /** The reply to "catalog", by language. */
  menus: Record<string, Menu>;
  worker: string;
}

interface WorkerOrder {
  request: PageRequest;
  /** The address of a blob, valid for as long as the reply is wanted. */
  ticket: string;
  control: string;
}

type WorkerNews = { line: string } | { isIdle: true } | { failure: string };

/** The C# class Worker. */
interface WorkerExports {
  Answer(
    route: string,
    language: string,
    work: string | null,
    names: string[],
    sizes: number[],
    bytes: Uint8Array,
    tell: (line: string) => boolean,
  ): string;
}

interface Job {
  request: PageRequest;
  ticket: string;
  onLine(line: string): void;
  end(): void;
}

/** A worker, as the page sees it. */
interface Engine {
  worker: Worker;
  isReady: boolean;
  job?: Job;
}

/** Browsers have had this since 2025, and it is several times as fast as a loop. */
interface Uint8ArrayConstructor {
  fromBase64?(text: string): Uint8Array<ArrayBuffer>;
}
