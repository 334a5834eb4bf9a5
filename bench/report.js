export function table(head, rows) {
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

const threeDigits = (number) => Number(number.toPrecision(3)).toLocaleString('en');

export function duration(nanoseconds) {
  if (nanoseconds === null) return '';
  if (nanoseconds < 1e3) return `${threeDigits(nanoseconds)} ns`;
  return nanoseconds < 1e6 ? `${threeDigits(nanoseconds / 1e3)} µs` : `${threeDigits(nanoseconds / 1e6)} ms`;
}

export const megabytes = (bytes) => `${threeDigits(bytes / 1e6)} MB`;

export const ratio = (value) => (value < 0.3 ? `1/${threeDigits(1 / value)}` : value.toFixed(2));
