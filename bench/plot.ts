export interface Line {
  name: string;
  points: [x: number, y: number][];
}

export interface Panel {
  title: string;
  lines: Line[];
}

// Middle tones, which can be read on white and on black. The first is for the line that matters.
const COLORS = ['#e8590c', '#228be6', '#2f9e44', '#ae5ad6', '#15aabf', '#b59a00', '#e64980'];
const INK = '#7d8590';

const COLUMNS = 4;
const CELL = { width: 215, height: 195 };
const AREA = { left: 42, top: 28, width: 155, height: 135 };
const LEGEND_HEIGHT = 50;

const compact = new Intl.NumberFormat('en-US', { notation: 'compact' });

const label = (x: number, y: number, text: string, attributes = '') =>
  `<text x="${x}" y="${y}" ${attributes}>${text}</text>`;

/** A logarithmic axis over the whole powers of ten around the values. */
function axis(values: number[], from: number, to: number) {
  const low = Math.floor(Math.log10(Math.min(...values)));
  const high = Math.max(low + 1, Math.ceil(Math.log10(Math.max(...values))));
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, step) => 10 ** (low + step)),
    at: (value: number) => Math.round(from + ((Math.log10(value) - low) / (high - low)) * (to - from)),
  };
}

/** Small log-log charts with the same axes, as SVG. `names` gives the order of the legend. */
export function plot(caption: string, names: readonly string[], panels: readonly Panel[]): string {
  const all = panels.flatMap(({ lines }) => lines.flatMap(({ points }) => points));
  const [right, bottom] = [AREA.left + AREA.width, AREA.top + AREA.height];
  const x = axis(
    all.map(([value]) => value),
    AREA.left,
    right,
  );
  const y = axis(
    all.map(([, value]) => value),
    bottom,
    AREA.top,
  );

  const rule = (path: string) => `<path d="${path}" stroke="${INK}" opacity=".3"/>`;
  const grid = [
    ...x.ticks.map(
      (tick) =>
        rule(`M${x.at(tick)} ${AREA.top}V${bottom}`) +
        label(x.at(tick), bottom + 15, compact.format(tick), 'text-anchor="middle"'),
    ),
    ...y.ticks.map(
      (tick) =>
        rule(`M${AREA.left} ${y.at(tick)}H${right}`) +
        label(AREA.left - 6, y.at(tick) + 4, compact.format(tick), 'text-anchor="end"'),
    ),
  ].join('');

  const draw = ({ name, points }: Line) => {
    const index = names.indexOf(name);
    const places = points.map(([a, b]) => [x.at(a), y.at(b)]);
    const dots = places.map(([cx, cy]) => `<circle cx="${cx}" cy="${cy}" r="2.5" fill="${COLORS[index]}"/>`);
    return `<polyline points="${places.join(' ')}" fill="none" stroke="${COLORS[index]}" stroke-width="${index === 0 ? 3 : 1.5}"/>${dots.join('')}`;
  };

  const cells = panels.map(({ title, lines }, index) => {
    const corner = [
      (index % COLUMNS) * CELL.width,
      LEGEND_HEIGHT + Math.floor(index / COLUMNS) * CELL.height,
    ];
    const heading = label(AREA.left, AREA.top - 9, title, 'font-size="13" font-weight="bold"');
    return `<g transform="translate(${corner.join()})">${heading}${grid}${lines.map(draw).reverse().join('')}</g>`;
  });
  const legend = names.map((name, index) =>
    label(
      AREA.left + index * 112,
      40,
      `● ${name}`,
      `font-size="13" font-weight="bold" fill="${COLORS[index]}"`,
    ),
  );

  const [width, height] = [
    COLUMNS * CELL.width,
    LEGEND_HEIGHT + Math.ceil(panels.length / COLUMNS) * CELL.height,
  ];
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="11" fill="${INK}">`,
    label(AREA.left, 18, caption, 'font-size="13"'),
    ...legend,
    ...cells,
    '</svg>\n',
  ].join('\n');
}
