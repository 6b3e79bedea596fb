// How a request travels from api.js to Ogive, through either host.

interface Upload {
  /** As JSON. */
  work: string;
  files: { name: string; bytes: Uint8Array<ArrayBuffer> }[];
}

interface PageRequest {
  route: string;
  language: string;
  upload: Upload | null;
}

interface RequestOptions {
  language: string;
  work?: unknown;
  files?: Upload["files"];
  signal?: AbortSignal;
  onProgress?: (share: number) => void;
  /** Given the curves alone, at most once, when their intervals are slow to come. */
  onDraft?: (html: string) => void;
}

/** What each host.js exports. */
interface Host {
  isOneFile: boolean;
  assetUrl(name: string): string;
  assetText(name: string): Promise<string>;
  /** The reply is lines of JSON: any number with the progress, then the last. */
  exchange(request: PageRequest, signal: AbortSignal | undefined, onLine: (line: string) => void): Promise<void>;
}
