/** An expression in the learner's exports, and what it has to give. */
export interface Check {
  /** A value is checked twice: its type by the compiler, and then itself by running the code. */
  kind: 'type' | 'value';
  expression: string;
  expected: string;
}

export interface Exercise {
  /** Progress is stored under it, so it leaves out the number that orders the files. */
  id: string;
  title: string;
  /** Paragraphs, with code between backticks. */
  task: string;
  hint: string;
  start: string;
  solution: string;
  /** What the checks import from typefold. */
  imports: string[];
  checks: Check[];
}
