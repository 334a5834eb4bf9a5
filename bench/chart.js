import { duration } from './report.js';

const [LABELS, PANEL, GAP, ROW, TOP] = [170, 215, 15, 22, 50];
const BAR = PANEL - 60;

/** Bars on a logarithmic scale, a panel for each workload. `rows` are `{ label, ours, times }`. */
export function drawChart(rows, workloads) {
  const y = (at) => TOP + at * ROW;
  const labels = rows.map(
    ({ label }, at) => `<text x="${LABELS - 8}" y="${y(at) + 13}" text-anchor="end">${label}</text>`,
  );
  const panels = Object.entries(workloads).flatMap(([workload, title], panel) => {
    const x = LABELS + panel * (PANEL + GAP);
    const times = rows.map(({ times }) => times[workload]);
    const logs = times.filter(Boolean).map(Math.log10);
    const floor = Math.min(...logs) - 0.15;
    const bars = times.map((time, at) => {
      if (time === null) return '';
      const width = Math.round(((Math.log10(time) - floor) / (Math.max(...logs) - floor)) * BAR);
      const bar = `<rect x="${x}" y="${y(at) + 2}" width="${width}" height="${ROW - 7}" fill="${rows[at].ours ? '#0f766e' : '#a8b1bd'}"/>`;
      return `${bar}<text x="${x + width + 5}" y="${y(at) + 13}">${duration(time)}</text>`;
    });
    return [`<text x="${x}" y="${TOP - 8}" font-weight="bold">${title}</text>`, ...bars];
  });
  const title = 'Time for one validation, on a logarithmic scale. Shorter is faster.';
  const size = `width="${LABELS + Object.keys(workloads).length * (PANEL + GAP)}" height="${y(rows.length) + 10}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12" fill="#1f2933">`,
    `<title>${title}</title><rect ${size} fill="#fff"/><text x="${LABELS}" y="20">${title}</text>`,
    ...labels,
    ...panels,
    '</svg>\n',
  ].join('\n');
}
