import { readFileSync } from 'node:fs';

/** A file's text, with LF whichever line ends the checkout has. */
export const readText = (file: string | URL) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
