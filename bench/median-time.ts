import { Bench } from 'tinybench';

/** The median time of so many calls together. */
export function medianTime(call: () => unknown, calls: number): number {
  // The result is kept, so that the engine cannot drop the work.
  const kept: unknown[] = [];
  const bench = new Bench({ time: 400, iterations: 10, warmupTime: 200, warmupIterations: 5, throws: true });
  bench.add('call', () => {
    for (let done = 0; done < calls; done++) kept[0] = call();
  });
  const [{ result }] = bench.runSync();
  return result.state === 'completed' ? result.latency.p50 : NaN;
}
