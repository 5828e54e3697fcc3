import { expect, test } from 'vitest';
import { resultJson } from './result-json';

test('leaves out chart data at any depth, and nothing else', () => {
  const results = {
    a: { p05: 28.25, display: { bins: [1] }, rows: [{ display: 1, class: null }] },
  };
  expect(resultJson(results)).toBe('{"a":{"p05":28.25,"rows":[{"class":null}]}}');
});
