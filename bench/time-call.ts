// Prints the median time of one call: time-call.ts <operation> <plain|remeda|expression> <size>
// Each call gets a process of its own, as the engine tunes a loop to the callbacks that it has met.
import { Bench } from 'tinybench';
import { operations, type Way } from './operations.js';
import { range } from './workloads/inputs.js';

/** A call on a short array is quicker than the clock, so each sample covers at least this many elements. */
const ELEMENTS_IN_A_SAMPLE = 10_000;

const [name, way, size] = process.argv.slice(2);
const [call] = operations.filter((each) => each.name === name).map((operation) => operation[way as Way]);
const input = range(Number(size));

// The result is kept, so that the engine cannot drop the work.
const kept: unknown[] = [];
const bench = new Bench({ time: 400, iterations: 10, warmupTime: 200, warmupIterations: 5, throws: true });
bench.add(name, () => {
  for (let done = 0; done < ELEMENTS_IN_A_SAMPLE; done += input.length) kept[0] = call(input);
});
const [{ result }] = bench.runSync();
console.log(result.state === 'completed' ? result.latency.p50 : NaN);
