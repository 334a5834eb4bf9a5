import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** A picture of one pixel, to choose in a file input. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

function findChromium() {
  const paths = process.env.PATH.split(delimiter).map((directory) => join(directory, 'chromium'));
  const found = process.env.CHROMIUM ?? paths.find(existsSync);
  if (!found) throw new Error('Install chromium, or set CHROMIUM to the path of a browser.');
  return found;
}

export const launchChromium = () => chromium.launch({ executablePath: findChromium(), args: FLAGS });
