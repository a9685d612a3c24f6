// What `itex explore --format json --progress` prints, as far as the extension reads it.

/** The file is relative to the command's folder. Lines and columns start at 1. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Span extends Place {
  endLine: number;
  endColumn: number;
}

/** A call in text from a variable has no place. */
export type Call = { name: string } & (Place | { file: null });

export interface Fault extends Span {
  message: string;
  /** The stop rests on behaviour that the vendor does not document. */
  inferred: boolean;
  callStack: Call[];
  /** Whole sentences. */
  steps: string[];
  scenarioName: string;
  /** The text of a scenario file that fails on it. */
  scenario: string;
}

export interface Remark extends Span {
  message: string;
}

export interface Report {
  interrupted: boolean;
  commands: number;
  totalCommands: number;
  faults: Fault[];
  notReached: Remark[];
  neverLeft: Remark[];
}

export interface Progress {
  /** From 0 to 1. */
  share: number;
  commands: number;
  totalCommands: number;
  faults: number;
}
