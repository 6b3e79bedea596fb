// The JSON that the page's scripts receive. Each type mirrors the C# type of the same name in this folder.

/** What each route answers when all goes well. Any may answer with an ErrorReply instead. */
interface Routes {
  catalog: Menu;
  open: StartReply;
  analyse: ResultReply | BadInputReply;
  plan: PlanReply;
  sheets: SheetsReply;
  table: TableReply;
  "study/open": StudyReply;
  "study/check": StudyCheckReply;
  [figure: `figure/${number}/${string}`]: FileReply;
  [paper: `study/download/${string}`]: FileReply;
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
  column: number | null;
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

interface SheetsReply {
  sheets: string[];
}

interface TableReply {
  columns: PreviewColumn[];
  header: string[] | null;
  rows: string[][];
}

interface StudyReply {
  files: FileReply[];
  /** The name of the study file, which is among the files. */
  name: string;
  draft: StudyDraft | null;
  /** Why there is no draft. */
  fault: string | null;
}

interface StudyDraft {
  records: DraftRecord[];
  analyses: DraftAnalysis[];
  comment: string | null;
}

interface DraftRecord {
  section: string;
  values: Record<string, DraftValue>;
  comment: string | null;
}

interface DraftAnalysis {
  command: string;
  data: string[];
  values: Record<string, DraftValue>;
  comment: string | null;
}

interface DraftValue {
  /** In English, if it is given in both languages. */
  text: string;
  french?: string | null;
  toml?: string | null;
  comment?: string | null;
}

interface StudyCheckReply {
  notes: StudyNote[];
}

interface StudyNote {
  text: string;
  /** The place of its record in the draft. */
  record: number | null;
  key: string | null;
  isFault: boolean;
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
  sections: MenuSection[];
  /** The settings of figures and reports, which every analysis takes but those that make data. */
  presentation: MenuSetting[];
  checklist: { title: string; items: string[] }[];
}

interface MenuSection {
  name: string;
  label: string;
  isRepeated: boolean;
  keys: MenuKey[];
}

interface MenuKey {
  name: string;
  label: string;
  kind: "words" | "prose" | "date" | "time" | "quantity" | "number" | "numbers" | "truth";
  isExpected: boolean;
  /** Whether other keys hold its parts, and are to be preferred. */
  hasParts: boolean;
  units: string[];
  suggestions: string[];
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
  logbook: "parts" | "meshes" | null;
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
  choiceLabels: string[];
  isAdvanced: boolean;
  holdsNumbers: boolean;
  isList: boolean;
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
  /** Its place in the file, from 1, if it has one. */
  place: number | null;
  /** Its different values, if they are few. */
  codes: string[];
}

interface PreviewRow {
  line: number;
  cells: string[];
  /** The place of the cell at fault, or -1 for the whole row. */
  fault: number | null;
}
