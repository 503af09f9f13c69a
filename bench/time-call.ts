// Prints the median time of one call: time-call.ts <operation> <plain|remeda|expression> <size>
// Each call gets a process of its own, as the engine tunes a loop to the callbacks that it has met.
import { medianTime } from './median-time.js';
import { operations, type Way } from './operations.js';
import { range } from './workloads/inputs.js';

/** A call on a short array is quicker than the clock, so each sample covers at least this many elements. */
const ELEMENTS_IN_A_SAMPLE = 10_000;

const [name, way, size] = process.argv.slice(2);
const [call] = operations.filter((each) => each.name === name).map((operation) => operation[way as Way]);
const input = range(Number(size));

console.log(medianTime(() => call(input), Math.ceil(ELEMENTS_IN_A_SAMPLE / input.length)));
