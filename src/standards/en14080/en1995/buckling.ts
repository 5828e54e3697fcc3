import type { Worksheet } from '../../../core/working/worksheet';
import { given, type Term } from '../../../core/working/build';
import { clause } from './factors';

const PI = given('π', Math.PI, 'ratio', 'published', 'A constant');

/** k_crit from the critical stress: 6.3.3. `prefix` keeps the ids of two uses apart. */
export function bucklingFactor(sheet: Worksheet, f: Term, critical: Term, prefix = ''): Term {
  const slenderness = sheet.calculate(
    [`${prefix}slenderness`, 'Relative slenderness', 'λ_{rel,m}', 'ratio'],
    clause('Eq 6.30'),
    'sqrt(f / critical)',
    { f, critical },
  );
  const heading = [`${prefix}kcrit`, 'Factor for lateral buckling', 'k_{crit}', 'ratio'] as const;
  const source = clause('Eq 6.34');
  if (slenderness.value <= 0.75) return sheet.read(heading, source, 1, 'It is 1 up to λ = 0.75.');
  const text = slenderness.value <= 1.4 ? '1.56 - 0.75 * slenderness' : '1 / slenderness^2';
  return sheet.calculate(heading, source, text, { slenderness });
}

type Beam = Readonly<Record<'b' | 'h' | 'L' | 'W' | 'E' | 'G', Term>>;

/** Of a beam that is held against twisting at its supports only, and loaded on its top edge. */
export function criticalStress(sheet: Worksheet, { b, h, L, W, E, G }: Beam, prefix = ''): Term {
  const length = sheet.calculate(
    [`${prefix}effective-length`, 'Effective length', 'l_{ef}', 'span'],
    clause('Table 6.1'),
    '0.9 * L + 2 * h',
    { L, h },
    { note: 'For a uniform load on the top edge, with the ends held against twisting.' },
  );
  const Iz = sheet.calculate(
    [`${prefix}Iz`, 'Second moment of area, sideways', 'I_{z}', 'inertia'],
    'Beam theory',
    'h * b^3 / 12',
    { h, b },
  );
  const [thin, wide] = b.value <= h.value ? [b, h] : [h, b];
  const Itor = sheet.calculate(
    [`${prefix}Itor`, 'Torsion constant', 'I_{tor}', 'inertia'],
    'Beam theory',
    'wide * thin^3 / 3 * (1 - 0.63 * thin / wide)',
    { wide, thin },
  );
  return sheet.calculate(
    [`${prefix}critical-stress`, 'Stress at which it buckles', 'σ_{m,crit}', 'stress'],
    clause('Eq 6.31'),
    'pi * sqrt(E * Iz * G * Itor) / (length * W)',
    { pi: PI, E, Iz, G, Itor, length, W },
    { note: 'The increase of E × G that EN 14080 allows is not taken.' },
  );
}
