import { deepStrictEqual } from 'node:assert/strict';
import { Bench } from 'tinybench';
import { operations, type Call } from '../operations.js';
import { integer, marked, ratio, table } from '../table.js';
import { range } from '../workloads/inputs.js';
import type { Section } from './section.js';

const TARGETS = { remeda: 1, expression: 3 };

/** A call on a short array is quicker than the clock, so each sample covers at least this many elements. */
const ELEMENTS_IN_A_SAMPLE = 10_000;

/** The median time of each call, once they are seen to agree. */
function medians(input: number[], calls: Call[]): number[] {
  const results = calls.map((call) => call(input));
  for (const result of results) deepStrictEqual(result, results[0]);

  const bench = new Bench({ time: 400, iterations: 10, warmupTime: 100, warmupIterations: 3, throws: true });
  calls.forEach((call, index) =>
    bench.add(String(index), () => {
      // The result is kept, so that the engine cannot drop the work.
      for (let done = 0; done < ELEMENTS_IN_A_SAMPLE; done += input.length) results[index] = call(input);
    }),
  );
  return bench.runSync().map(({ result }) => (result.state === 'completed' ? result.latency.p50 : NaN));
}

/** The functions beside Remeda's, and placeholder expressions beside arrow functions. */
export const runtime: Section = ({ sizes = [10, 1_000_000] }) => {
  const cases = operations.flatMap((operation) =>
    sizes.map((size) => ({ ...operation, input: range(size) })),
  );
  // Expressions come last. Before that, both libraries' loops have met one callback each.
  const plainTimes = cases.map(({ input, plain, remeda }) => medians(input, [plain, remeda]));

  const misses: string[] = [];
  const body = cases.map(({ name, input, plain, expression }, index) => {
    const cell = (against: keyof typeof TARGETS, share: number) => {
      const missed = !(share <= TARGETS[against]);
      if (missed)
        misses.push(
          `${name} of ${input.length} at run time, ${against}: ${ratio(share)}, over ${TARGETS[against]}`,
        );
      return marked(ratio(share), missed);
    };
    deepStrictEqual(expression(input), plain(input));
    const [plainTime, remedaTime] = plainTimes[index];
    const [expressionTime] = medians(input, [expression]);
    return [
      name,
      integer(input.length),
      cell('remeda', plainTime / remedaTime),
      cell('expression', expressionTime / plainTime),
    ];
  });
  return {
    markdown: table(['function', 'elements', 'callback, over Remeda', 'expression, over callback'], body),
    misses,
  };
};
