import { expect, test } from 'vitest';
import { fromDesign, info, step } from './build';
import { detailOf } from './detail';

const heading = { label: 'Test', clause: '1', quantity: 'stress' };
const first = step({ ...heading, id: 'first', symbol: 'f', value: 3, estimated: true });

test('an earlier step is an input that links to it, and an absent input is left out', () => {
  const inputs = { f: first, k: fromDesign('k', 2, 'ratio'), loss: undefined };
  const second = step({ ...heading, id: 'second', formula: 'k * f', inputs });
  expect(second).toMatchObject({ value: 6, estimated: true });
  expect(Object.keys(second.inputs)).toEqual(['f', 'k']);
  expect(second.inputs.f).toMatchObject({ symbol: 'f', origin: 'calculated', step: 'first' });
});

test('a draft loses its gaps and empty groups, but a table keeps every cell, even a zero', () => {
  const detail = detailOf({
    headline: first,
    summary: [undefined, first],
    governs: '',
    groups: [false, { title: 'Empty', steps: [undefined] }, { title: 'One', steps: [first] }],
    tables: [{ id: 't', title: '', columns: ['A', 'B', 'C'], rows: [[first, undefined, 0]] }],
    notes: [false, info('Kept')],
  });
  expect(detail).toMatchObject({
    headline: 'first',
    summary: ['first'],
    groups: [{ title: 'One', steps: [first] }],
    tables: [{ rows: [[{ step: 'first' }, null, 0]] }],
    notes: [{ text: 'Kept' }],
  });
});
