const documented = /(\/\*\*(?:(?!\*\/)[^])*\*\/)\nexport (?:type|interface) (\w+)/g;
const undocumented = /(?<!\*\/\n)^export (?:declare function|declare const|interface) (lazy)?([a-z]+)_?\b/gim;

const withoutExamples = (comment: string) => comment.replace(/ \* @example[^]*/, ' */');

/** An operation is documented once, on its type. This copies the comment to its other forms, for their hovers. */
export function withSharedComments(declarations: string): string {
  const source = declarations.replaceAll('\r\n', '\n');
  const comments = new Map(
    Array.from(source.matchAll(documented))
      .filter(([, comment]) => comment.includes('@example'))
      .map(([, comment, name]) => [name.toLowerCase(), comment]),
  );
  return source.replace(undocumented, (declaration, lazy: string | undefined, name: string) => {
    const comment = comments.get(name.toLowerCase());
    return comment ? `${lazy ? withoutExamples(comment) : comment}\n${declaration}` : declaration;
  });
}

/** The compiler parses a comment that has a link as soon as it loads the file, and any other only for a hover. */
export const withoutLinks = (declarations: string) => declarations.replace(/\{@link ([\w.]+)\}/g, '`$1`');
