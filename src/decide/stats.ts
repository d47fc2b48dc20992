/** What one step of a search did. A unit of `work` is roughly a microsecond, and is the same on every machine. */
export interface StepStats {
  readonly step: string;
  work: number;
  nodes: number;
  cuts: number;
  ms: number;
}

export interface Stats {
  /** The step that gave the verdict, or `null` if none did. */
  readonly decidedBy: string | null;
  readonly steps: StepStats[];
}
