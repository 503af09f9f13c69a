// Prints the median time of a hundred parses, in a process of their own: time-parse.ts <typefold|parsebox> <text>
import { medianTime } from './median-time.js';
import { parsers } from './parsers.js';

const [name, text] = process.argv.slice(2);
const parse = parsers[name as keyof typeof parsers];
console.log(medianTime(() => parse(text), 100));
