// Takes the learner's code through an exercise's checks: the types first, and then any values.
import { ask } from '../page/compiler.js';
import { runApart, type Run } from '../page/sandbox.js';
import type { Verdict } from '../protocol.js';
import { actualName, expectedName, withValueChecks } from './checks.js';
import type { Exercise } from './exercise.js';

async function run(text: string, signal: AbortSignal): Promise<Run | undefined> {
  const code = await ask('emit', text);
  if (code === undefined || signal.aborted) return undefined;
  return new Promise((resolve) => {
    signal.addEventListener('abort', runApart(code, resolve));
    signal.addEventListener('abort', () => resolve(undefined));
  });
}

function verdictOnValue(ran: Run | undefined, index: number): Verdict {
  const got = ran?.values.get(actualName(index))?.text;
  if (got === undefined) return { passed: false, why: ran?.failure ?? 'The code did not run this far.' };
  if (got === ran?.values.get(expectedName(index))?.text) return { passed: true };
  return { passed: false, why: 'The type is right, but your value is', got };
}

export async function verdictsOn(exercise: Exercise, code: string, signal: AbortSignal): Promise<Verdict[]> {
  const verdicts = await ask('judge', code, exercise);
  const needsRun = exercise.checks.map(({ kind }, index) => kind === 'value' && verdicts[index].passed);
  if (!needsRun.includes(true)) return verdicts;
  const ran = await run(withValueChecks(exercise, code), signal);
  return verdicts.map((verdict, index) => (needsRun[index] ? verdictOnValue(ran, index) : verdict));
}
