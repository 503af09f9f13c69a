/** A generated page: its path under docs/, without the extension, and its Markdown. */
export interface Page {
  path: string;
  text: string;
}

export const page = (path: string, ...blocks: string[]): Page => ({
  path,
  text: `${blocks.filter(Boolean).join('\n\n')}\n`,
});

/** Four backticks, since the code may hold three. */
export const fence = (source: string, language = 'ts') => `\`\`\`\`${language}\n${source.trim()}\n\`\`\`\``;

export const code = (text: string) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

export function table(header: string[], rows: string[][]): string {
  const line = (cells: string[]) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}
