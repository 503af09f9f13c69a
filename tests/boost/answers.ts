// The record: a line `program // answer` for each program, which is written as a type.
import { writeFileSync } from 'node:fs';
import { readText } from '../../scripts/read-text.js';

export interface Answered {
  program: string;
  /** JSON, which is also its type. */
  answer: string;
}

const file = new URL('answers.txt', import.meta.url);

export function readAnswers(): Answered[] {
  return readText(file)
    .trimEnd()
    .split('\n')
    .map((line) => {
      const [program, answer] = line.split(' // ');
      return { program, answer };
    });
}

export function writeAnswers(answers: Answered[]) {
  writeFileSync(file, answers.map(({ program, answer }) => `${program} // ${answer}\n`).join(''));
}
