import { expect, it } from 'vitest';
import { resultJson } from './result-json';

it('keeps the values and the working, and leaves out what only the views need', () => {
  const method = { p05: 29, display: { bins: [] }, detail: { groups: [], badge: 'x', ladder: {} } };
  expect(resultJson({ method })).toBe('{"method":{"p05":29,"detail":{"groups":[]}}}');
});
