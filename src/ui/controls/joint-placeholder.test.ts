import { expect, test } from 'vitest';
import { jointPlaceholder } from './joint-placeholder';

test('a joint strength is rounded as in the report, not cut off', () => {
  // 29.392 MPa is 4,262.95 psi.
  const grade = { id: 'own', E: 11_000, fingerJointStrength: 29.392 };
  expect(jointPlaceholder(grade, false, 'US')).toBe('4263');
  expect(jointPlaceholder(grade, false, 'SI')).toBe('29.4');
  expect(jointPlaceholder(grade, true, 'SI')).toBe('none');
  expect(jointPlaceholder({ id: 'own', E: 11_000 }, false, 'SI')).toBe('?');
});
