// The types that the page's scripts share among themselves.

/** All that the browser stores. */
interface Work extends Omit<Choices, "analysis"> {
  format: number;
  analysis: string | null;
  /** "data" names those that are the data, and settings name the others. */
  files: WorkFile[];
  precision: string;
  /** The credit of an example, while its data are on show. */
  note: string | null;
  /** Whether the user has made or changed it. */
  isOwn: boolean;
  /** Whether some of the data were typed or pasted, and so exist nowhere else. */
  isTyped: boolean;
}

interface WorkFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

/** What a change makes stale, besides the result. */
type Redraw = "options" | "view" | null;

interface WindowEventMap {
  work: CustomEvent<{ redraw: Redraw }>;
}

/** What an element may be given to hold. Whatever is false, empty or absent is left out. */
type Content = Node | string | number | false | null | undefined | Content[];

/** An element's own properties, and attributes that have none. One that is null is not set. */
type Properties<Kind> = { [Name in keyof Kind as Exclude<Name, "list">]?: Kind[Name] | null } & {
  [attribute: `${string}-${string}`]: string;
  list?: string | null;
};

/** Closes a dialog, with its answer or with none. */
type Close<Answer> = (answer?: Answer) => void;
