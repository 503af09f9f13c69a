import type { Compiler } from '../../scripts/compilers.js';
import type { Library } from '../libraries.js';
import type { Workload } from '../workloads/index.js';

/** What the command line chose. A section has its own sizes and compilers for when it chose none. */
export interface Choice {
  workloads: readonly Workload[];
  libraries: readonly Library[];
  sizes?: readonly number[];
  compilers: (...usualLabels: string[]) => Compiler[];
}

export interface Findings {
  markdown: string;
  /** The measurements in which we gave no right answer. */
  faults?: string[];
  /** Files that the Markdown refers to, by name. */
  files?: Record<string, string>;
}

export type Section = (choice: Choice) => Findings | Promise<Findings>;
