// An operation is documented once, on its type. This copies the comment to its other forms in the built
// declarations, so that each of them has it in a hover.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './root.js';

const documented = /(\/\*\*(?:(?!\*\/)[^])*\*\/)\nexport (?:type|interface) (\w+)/g;
const undocumented = /(?<!\*\/\n)^export (?:declare function|declare const|interface) (lazy)?([a-z]+)_?\b/gim;

const withoutExamples = (comment: string) => comment.replace(/ \* @example[^]*/, ' */');

const dist = join(root, 'dist');
for (const file of readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
  if (!file.endsWith('.d.ts')) continue;
  const source = readFileSync(join(dist, file), 'utf8');
  const comments = new Map(
    Array.from(source.matchAll(documented))
      .filter(([, comment]) => comment.includes('@example'))
      .map(([, comment, name]) => [name.toLowerCase(), comment]),
  );
  const shared = source.replace(undocumented, (declaration, lazy: string | undefined, name: string) => {
    const comment = comments.get(name.toLowerCase());
    return comment ? `${lazy ? withoutExamples(comment) : comment}\n${declaration}` : declaration;
  });
  writeFileSync(join(dist, file), shared);
}
