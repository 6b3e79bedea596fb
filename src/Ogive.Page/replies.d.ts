// The JSON that the page's scripts receive. Each type mirrors the C# type of the same name in this folder.

/** What each route answers when all goes well. Any may answer with an ErrorReply instead. */
interface Routes {
  catalog: Menu;
  open: StartReply;
  analyse: ResultReply | BadInputReply;
  plan: PlanReply;
  [example: `example/${string}`]: StartReply;
  [download: `download/${string}`]: FileReply;
}

interface ProgressReply {
  progress: number;
  draft?: string;
}

interface ErrorReply {
  error: string;
  /** Set by the page itself, when the request never had its answer. */
  canRetry?: boolean;
}

interface ResultReply {
  html: string;
  spoken: string;
  command: string;
  table: Preview | null;
}

interface BadInputReply extends ErrorReply {
  line: number | null;
  table: Preview | null;
}

interface PlanReply {
  html: string;
}

interface FileReply {
  name: string;
  /** In base 64. */
  bytes: string;
}

interface StartReply {
  files: FileReply[];
  works: StartingPoint[];
}

interface StartingPoint {
  title: string;
  choices: Choices;
  note: string | null;
}

interface Choices {
  analysis: string;
  data: string[];
  values: Record<string, string>;
  off: HaulOff[];
  precision: string | null;
}

interface HaulOff {
  id: string;
  reason: string;
}

interface Menu {
  version: string;
  limit: { bytes: number; files: number; message: string };
  words: Record<string, string>;
  analyses: MenuEntry[];
}

interface MenuEntry {
  name: string;
  topic: string;
  title: string;
  summary: string;
  question: string;
  files: "none" | "optional" | "required";
  makesData: boolean;
  canPlan: boolean;
  examples: { name: string; title: string }[];
  parts: MenuPart[];
  settings: MenuSetting[];
}

interface MenuPart {
  name: string;
  fraction: string;
  raising: string;
}

interface MenuSetting {
  name: string;
  label: string;
  help: string;
  kind: string;
  default: string | null;
  choices: string[];
  isAdvanced: boolean;
}

interface Preview {
  columns: PreviewColumn[];
  rows: PreviewRow[];
  count: number;
  hauls: string[];
}

interface PreviewColumn {
  name: string;
  value: string;
  role: string | null;
  roleLabel: string | null;
}

interface PreviewRow {
  line: number;
  cells: string[];
  /** The place of the cell at fault, or -1 for the whole row. */
  fault: number | null;
}
