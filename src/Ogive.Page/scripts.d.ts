// The types that the page's scripts share among themselves.

/**
 * All that the user has entered for one trial. It is plain JSON and is never changed in place. The items of its lists
 * have keys, by which two versions are merged.
 */
interface Trial {
  files: StoredFile[];
  steps: Step[];
  /** By section of the study file. A section that does not repeat has one entry at most. */
  records: Record<string, Entry[]>;
  book: Book | null;
  /** The comment that ends its study file. */
  comment: string | null;
  /** Whether the user has made or changed it, as opposed to an example that was only looked at. */
  isOwn: boolean;
}

interface StoredFile {
  /** Its name. */
  key: string;
  /** Names its bytes, which are stored apart. */
  blob: string;
}

interface WorkFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** A file to send, with a mark that changes when its bytes do. */
interface MarkedFile extends WorkFile {
  mark: string;
}

/** One analysis of a trial. */
interface Step {
  key: string;
  analysis: string;
  /** The names of its data files. Settings name any others. */
  data: string[];
  values: Record<string, string>;
  /** Its title, whether it keeps all hauls, and how a study file spelled its settings. */
  written: Record<string, DraftValue>;
  precision: string;
  /** The credit of an example, while its data are on show. */
  note: string | null;
  /** Cells that were typed in the box, and not yet used. */
  draft: string;
  comment: string | null;
}

/** One record: the vessel, a gear, a haul. */
interface Entry extends Omit<DraftRecord, "section"> {
  key: string;
}

/** Counts by haul and length. Numbers are kept as they were typed, so that a slip can be shown and mended. */
interface Book {
  /** The name under which analyses read it. */
  file: string;
  /** The analysis whose compartments it has. */
  design: string;
  parts: BookPart[];
  lengthHeader: string | null;
  unit: string;
  from: string;
  to: string;
  width: string;
  /** Whether a length is written as the start of its class, as opposed to its middle. */
  isRoundedDown: boolean;
  isSetUp: boolean;
  /** By the key of the haul's record, then by that of the part. */
  catches: Record<string, Record<string, Catch>>;
}

interface BookPart {
  /** Its header, unless it has a mesh. */
  key: string;
  mesh?: string;
}

type SamplingMethod = "whole" | "fraction" | "count" | "weight" | "raising" | "unfished";

type SamplingField = "fraction" | "caught" | "sampleWeight" | "catchWeight" | "factor";

/** What one compartment held in one haul. */
interface Catch extends Partial<Record<SamplingField, string>> {
  method: SamplingMethod;
  /** By length. */
  counts: Record<string, string>;
}

/** Something to mend or check in the logbook. */
interface Finding {
  text: string;
  /** The key of its haul, if it has one, and the id of the field to go to. */
  haul: string | null;
  field: string;
  /** Whether it stops the analysis. */
  isFault: boolean;
}

/** The file that goes beside a saved study, as a study file has no place for a logbook or for unfinished work. */
interface PageFile {
  format: number;
  trial: Trial;
  /** Those of the trial, and of the files that were made from it. They show what has been edited since. */
  checksums: { trial: string; study: string; book: string | null };
}

/** A trial as the browser stores it. */
interface Stored {
  id: string;
  trial: Trial;
  modified: number;
  /** When a version was last kept. */
  versioned: number;
  isRemoved: boolean;
  disk: DiskCopy | null;
}

interface DiskCopy {
  name: string;
  /** When the page made or opened it. */
  time: number;
  /** The checksum of the trial that the file holds. */
  checksum: string;
  /** Where the browser lets the page go on writing to the file. */
  handle: FileSystemFileHandle | null;
  /** The file's time after the page last wrote it. */
  modified: number;
}

interface Version {
  id?: number;
  trialId: string;
  time: number;
  /** The word that says why it was kept, and that word's value. */
  why: Reason;
  trial: Trial;
}

type Reason = [word: string, value?: string];

/** A trial that is open in this tab. */
interface Session {
  id: string;
  trial: Trial;
  /** The trial as this tab last saw it in the store. */
  base: Trial | null;
  disk: DiskCopy | null;
  /** Why the file is no longer being written. */
  diskTrouble: "diskLocked" | "diskChanged" | "diskFailed" | null;
  undo: Change[];
  redo: Change[];
  /** Versions that are yet to be stored. */
  versions: Version[];
  isStoreFailing: boolean;
}

interface Change {
  before: Trial;
  after: Trial;
  /** The field whose keystrokes make up this change, while more may follow. */
  field: string | null;
  place: Place;
  focus: string;
}

type ViewName = "start" | "hauls" | "work" | "records" | "report" | "trials" | "help";

/** Where the user is. */
interface Place {
  view: ViewName;
  step: string;
  haul: string;
  section: string;
}

interface Message {
  text: string;
  isProblem?: boolean;
  canUndo?: boolean;
}

/** What the page of the first release stored. */
interface ReleasedWork {
  analysis: string | null;
  files: WorkFile[];
  data: string[];
  values: Record<string, string>;
  off: HaulOff[];
  precision: string;
  note: string | null;
  isOwn: boolean;
}

/** A grid of cells to type in. */
interface GridPlan {
  id: string;
  label: string;
  corner: string;
  headers: Content[];
  /** The rows on show are "first" and those after it, of "count" in all. */
  rows: string[];
  first: number;
  count: number;
  footer?: Content;
  isNumeric?: boolean;
  cell(row: number, column: number): { text: string; label: string; isFault?: boolean };
  /** What is kept of typed text, in a grid that is not numeric. */
  keep?(typed: string): string;
  type(row: number, column: number, text: string, field: string): void;
  paste(row: number, column: number, cells: string[][]): void;
  /** Brings a row on show, where not all of them are. */
  reveal?(row: number): void;
}

type Content = import("preact").ComponentChildren;

type Tags = import("preact").JSX.IntrinsicElements;

/** An element's properties and attributes. */
type Properties<Tag extends keyof Tags> = Tags[Tag] & { [data: `data-${string}`]: string | undefined };

interface Window {
  showSaveFilePicker?(options: object): Promise<FileSystemFileHandle>;
}

interface FileSystemHandle {
  queryPermission(options: { mode: string }): Promise<PermissionState>;
  requestPermission(options: { mode: string }): Promise<PermissionState>;
}
