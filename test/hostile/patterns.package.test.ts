import { check } from 'recheck';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { sourceFiles } from '../source-files';

const literals = new Set();
function collect(node) {
  if (ts.isRegularExpressionLiteral(node)) literals.add(node.text);
  if (ts.isCallExpression(node) && node.expression.text === 'unicodePattern') {
    const [source, flags = 'u'] = node.arguments.map(({ text }) => text);
    literals.add(`/${source}/${flags}`);
  }
  ts.forEachChild(node, collect);
}
sourceFiles().forEach(collect);

async function verdictOn(literal) {
  const end = literal.lastIndexOf('/');
  return (await check(literal.slice(1, end), literal.slice(end + 1), { timeout: 60_000, randomSeed: 1 })).status;
}

test('recheck tells a pattern that backtracks', async () => {
  expect(literals.size).toBeGreaterThan(100);
  expect(await verdictOn('/^(a+)+$/')).toBe('vulnerable');
});

test.each([...literals])('%s takes linear time', async (literal) => {
  expect(await verdictOn(literal)).toBe('safe');
});
