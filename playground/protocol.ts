// What the page, the compiler and the runner say to each other. Types and values travel as text.
import type { Exercise } from './practice/exercise.js';

export type FoldKind = 'Fold' | 'ReverseFold';
export type Direction = 'forward' | 'backward';

export interface Outcome {
  text: string;
  failed?: boolean;
}

export interface Step {
  direction: Direction;
  /** From 1, within its pass. */
  number: number;
  element: string;
  before: string;
  after: Outcome;
}

/** One fold, as the compiler or the runtime went through it. */
export interface Trace {
  name: string;
  kind: FoldKind;
  initial: string;
  steps: Step[];
  /** Whether a pass had more steps than are listed. */
  cut: boolean;
  result: Outcome;
  note?: string;
}

export interface Declared {
  kind: 'type' | 'const';
  name: string;
  type: Outcome;
  instantiations: number;
}

export interface Problem {
  from: number;
  to: number;
  line: number;
  message: string;
}

export interface Analysis {
  declared: Declared[];
  traces: Trace[];
}

export interface Described {
  signature: string;
  documentation: string;
  examples: string[];
}

export interface Suggestion {
  label: string;
  kind: string;
  rank: string;
}

/** How one check of an exercise went. */
export interface Verdict {
  passed: boolean;
  /** Why it failed, in words that lead up to `got` if there is one. */
  why?: string;
  got?: string;
}

/** The compiler's requests. Each takes the whole text, so a restarted compiler needs no catching up. */
export interface Requests {
  problems(text: string): Problem[];
  analyse(text: string): Analysis;
  judge(text: string, exercise: Exercise): Verdict[];
  /** Nothing if the text does not parse. */
  emit(text: string): string | undefined;
  complete(text: string, position: number): Suggestion[];
  detail(text: string, position: number, label: string): Described | undefined;
  hover(text: string, position: number): (Described & { from: number; to: number }) | undefined;
}

export type Reply = { ready: true } | { result: unknown } | { error: string };

export type Report =
  | { kind: 'started' }
  | { kind: 'value'; name: string; value: Outcome }
  | { kind: 'log'; line: Outcome }
  | { kind: 'trace'; trace: Trace }
  | { kind: 'finished'; failure?: string };

/** The name by which emitted code reaches the runner. */
export const hooksName = '__playground';
