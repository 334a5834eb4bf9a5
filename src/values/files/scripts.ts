import { extensionOf } from '../text';

/** A server may run a file that is named as PHP, whatever it holds, so a rule must list `php` to let one in. */
export function isRefusedScript(file: File, listed: readonly string[]): boolean {
  return /^ph(?:p[34578]?|tml|ar)$/.test(extensionOf(file.name).trim()) && !listed.includes('php');
}
