export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export interface Row {
  /** Counts from 1, as an editor or a spreadsheet does. */
  line: number;
  cells: string[];
}

/** Told now and then what share of a sheet has been read. */
export type ReadProgress = (share: number) => void;

/** Rows of text from a file of any format. They are read anew, piece by piece, on each call. */
export interface Sheet {
  name: string;
  /** What its rows are called. */
  unit: 'line' | 'row' | 'record';
  /** Its form in words, such as "UTF-8, semicolons". */
  form: string;
  size: number;
  separator?: string;
  /** Set where the format says that the first row is the header. */
  startsWithHeader?: boolean;
  rows(progress?: ReadProgress): Iterable<Row>;
}

/** A sheet whose header has been found. Its rows are those below that are not empty. */
export interface SourceTable extends Sheet {
  header: string[];
  /** The first rows, from which its layout is guessed. */
  sample: Row[];
}

export function placeOf({ name, unit }: Pick<Sheet, 'name' | 'unit'>, line: number): string {
  return `${name} ${unit} ${line}`;
}
