import { basename } from 'node:path';
import { examples } from '../examples.js';
import { readText } from '../read-text.js';

/** Each example, cut into the title and the introduction of its leading comment, and the code after it. */
export const exampleList = examples.map((file) => {
  const text = readText(file);
  const comment = /^(?:\/\/.*\n)*/.exec(text)?.[0] ?? '';
  const [title, ...rest] = comment.replace(/^\/\/ ?/gm, '').split('\n');
  const source = text.slice(comment.length);
  return { file, name: basename(file, '.ts'), title, introduction: rest.join('\n').trim(), source };
});
