import { inProcess } from './process.js';
import { duration, megabytes, table } from './report.js';

const ENGINES = ['generated', 'interpreted'];
const SMALL_HEAP = '--max-old-space-size=256';

const measure = (parameters, ...flags) => inProcess('growth.js', parameters, ['--expose-gc', ...flags]);

export function measureScale() {
  console.error('Measuring growth');
  const rows = [1e4, 1e5, 1e6].map((count) => {
    const [generated, interpreted] = ENGINES.map((engine) => measure(['rows', count, engine]));
    const extra = Math.max(generated.extra, interpreted.extra);
    return [
      count.toLocaleString('en'),
      ...[generated, interpreted].map(({ time }) => `${duration(time)} (${duration(time / count)} a row)`),
      megabytes(generated.input),
      `${megabytes(extra)} (${(extra / generated.input).toFixed(2)} times)`,
    ];
  });
  const bad = ENGINES.map((engine) => measure(['badRows', 2e6, engine], SMALL_HEAP));
  const peaks = measure(['ruleSets', 1e6], SMALL_HEAP);
  return {
    scale: [
      table(['Rows', 'Generated', 'Interpreted', 'Input', 'Memory on top'], rows),
      '',
      `- Two million bad rows stop at ${bad[0].errors} errors, read in ${duration(bad[0].time)} (generated) and ${duration(bad[1].time)} (interpreted).`,
      `- Over a million different rule sets, the live heap peaks at ${peaks.map(megabytes).join(', ')} in the four quarters.`,
    ].join('\n'),
  };
}
