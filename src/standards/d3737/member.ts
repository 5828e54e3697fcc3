import type { LoadedBeam, MemberCheck, Unchecked } from '../../core/contracts/design-code';
import { formatNumber } from '../../core/format';
import { compact } from '../../core/lists';
import type { LoadKind } from '../../core/member/fields';
import { sagUsed, valuesFor } from '../../core/member/shared-steps';
import {
  bendingSag,
  inertia,
  midspanMoment,
  reaction,
  sectionModulus,
} from '../../core/member/statics';
import type { Worksheet } from '../../core/working/worksheet';
import { mostBy } from '../../core/numbers';
import { termsOver } from '../../core/section/terms';
import {
  fromDesign,
  given,
  info,
  notApplicable,
  warning,
  type Term,
} from '../../core/working/build';
import type { Note } from '../../core/working/types';
import { PROPERTIES, type PropertyKey } from './clauses/properties';
import { volumeFactor } from './clauses/size';
import { isWet } from './design-code';
import { PRODUCTS } from './nds/products';
import { bucklingRatio, MAX_SLENDERNESS, slendernessRatio, stabilityFactor } from './nds/stability';

// A simply supported beam under uniform load, by the NDS in allowable stress design.

/** C_D: Table 2.3.2. */
const DURATION_FACTORS: Readonly<Record<LoadKind | 'dead', number>> = {
  dead: 0.9,
  floor: 1,
  storage: 1,
  snow: 1.15,
  'mountain-snow': 1.15,
  roof: 1.25,
};

const NEEDED = ['bending', 'shear', 'bearing', 'E', 'EedgewiseMin', 'volumeExponent'] as const;

type Beam = LoadedBeam & { readonly values: Readonly<Record<(typeof NEEDED)[number], Term>> };

interface Combination {
  readonly id: string;
  readonly name: string;
  readonly q: Term;
  readonly CD: Term;
}

const isWetUse = ({ member, layup }: LoadedBeam): boolean =>
  isWet(layup.design, member.serviceClass);

const wetFactor = (beam: Beam, key: PropertyKey): Term =>
  isWetUse(beam)
    ? given('C_{M}', PROPERTIES[key].wetFactor, 'ratio', 'published', 'ASTM D3737 Table 8: wet use')
    : given('C_{M}', 1, 'ratio', 'published', 'Dry use');

const durationFactor = (load: LoadKind | 'dead'): Term =>
  given('C_{D}', DURATION_FACTORS[load], 'ratio', 'published', `NDS Table 2.3.2: ${load} load`);

function slendernessOf({ b, h: d, L }: Beam, sheet: Worksheet): Term {
  const short = L.value / d.value < 7;
  const le = sheet.calculate(
    ['effective-length', 'Effective length', 'l_{e}', 'span'],
    'NDS Table 3.3.3',
    short ? '2.06 * L' : '1.63 * L + 3 * d',
    short ? { L } : { L, d },
  );
  return sheet.add(slendernessRatio.step({ le, d, b }, { id: 'slenderness' }));
}

/** C_L falls as C_D rises, so each combination is checked in full. */
function bending(
  beam: Beam,
  combinations: readonly Combination[],
  sheet: Worksheet,
): Term | Unchecked {
  const { member, values, b, h, L } = beam;
  sheet.begin('Bending');
  const S = sheet.add(sectionModulus.step({ b, h }, { id: 'S', symbol: 'S' }));
  const CV = sheet.read(
    ['volume-factor', 'Volume factor', 'C_{V}', 'ratio'],
    'NDS 5.3.6',
    volumeFactor(b.value, h.value, L.value, values.volumeExponent.value),
    'The volume of a beam of 5 1/8 × 12 in × 21 ft over that of this one, to the power 1 / x, and at most 1.',
  );
  const RB = member.braced ? undefined : slendernessOf(beam, sheet);
  if (RB && RB.value > MAX_SLENDERNESS) {
    const reason = `The beam is too slender to stand unbraced: R_{B} is ${formatNumber(RB.value, 1)}, and the NDS allows ${MAX_SLENDERNESS}. Hold its top edge, or make it wider.`;
    return { ...notApplicable(reason), passes: false };
  }
  const Emin =
    RB &&
    sheet.calculate(
      ['Emin-adjusted', 'Stiffness for stability, adjusted', 'E′_{y,min}', 'modulus'],
      'NDS Table 5.3.1',
      'E * CM',
      { E: values.EedgewiseMin, CM: wetFactor(beam, 'Ey') },
    );
  const used = combinations.map(({ id, name, q, CD }) => {
    const use = (key: string, label: string) => ({
      id: `${key}-${id}`,
      label: `${label}, ${name}`,
    });
    const M = sheet.add(midspanMoment.step({ q, L }, use('moment', 'Moment')));
    const F = sheet.calculate(
      [`Fb-${id}`, `Bending stress before size and stability, ${name}`, 'F_{b*}', 'stress'],
      'NDS Table 5.3.1',
      'F * CD * CM',
      { F: values.bending, CD, CM: wetFactor(beam, 'Fbx') },
    );
    const a =
      RB && Emin && sheet.add(bucklingRatio.step({ Emin, RB, F }, use('a', 'Buckling ratio')));
    const CL = a
      ? sheet.add(stabilityFactor.step({ a }, use('CL', 'Beam stability factor')))
      : given('C_{L}', 1, 'ratio', 'user', 'The top edge is held');
    return sheet.calculate(
      [`bending-${id}`, `Bending used, ${name}`, `η_{${id}}`, 'share'],
      'NDS 3.3.1',
      'M / (S * F * min(CL, CV))',
      { M, S, F, CL, CV },
    );
  });
  const { formula, inputs } = termsOver(used, 'case#', ', ', (one) => ({ case: one }));
  return sheet.calculate(
    ['bending', 'Bending, used', 'η', 'share'],
    'NDS 3.3.1',
    `max(${formula})`,
    inputs,
  );
}

function shear(beam: Beam, { q, CD, name }: Combination, sheet: Worksheet): Term {
  const { b, h: d, L } = beam;
  const V = sheet.calculate(
    ['shear-force', `Shear force, ${name}`, 'V', 'force'],
    'NDS 3.4.3.1',
    'q * (L / 2 - d)',
    { q, L, d },
    { note: 'The load within one depth of a support is left out.' },
  );
  return sheet.calculate(
    ['shear', 'Shear, used', 'η', 'share'],
    'NDS 3.4.2',
    '1.5 * V / (b * d * F * CD * CM)',
    { V, b, d, F: beam.values.shear, CD, CM: wetFactor(beam, 'Fvx') },
  );
}

function bearing(beam: Beam, q: Term, sheet: Worksheet): Term {
  const { b, L, member, values } = beam;
  const R = sheet.add(reaction.step({ q, L }, { id: 'reaction' }));
  const l = fromDesign('l_{b}', member.bearing, 'length');
  return sheet.calculate(
    ['bearing', 'Bearing, used', 'η', 'share'],
    'NDS 3.10.2',
    'R / (b * l * F * CM)',
    { R, b, l, F: values.bearing, CM: wetFactor(beam, 'FcPerpBottom') },
  );
}

function finalSag(beam: Beam, sheet: Worksheet): Term {
  const { b, h, L, G, Q } = beam;
  sheet.begin('Deflection');
  const Kcr = given('K_{cr}', isWetUse(beam) ? 2 : 1.5, 'ratio', 'published', 'NDS 3.5.2');
  const q = sheet.calculate(
    ['load-creep', 'Load with its creep', 'q_{T}', 'lineLoad'],
    'NDS 3.5.2',
    'Kcr * G + Q',
    { Kcr, G, Q },
  );
  const E = sheet.calculate(
    ['E-adjusted', 'Stiffness, adjusted', 'E′_{x}', 'modulus'],
    'NDS Table 5.3.1',
    'E * CM',
    { E: beam.values.E, CM: wetFactor(beam, 'Ex') },
    { note: 'The apparent modulus, which allows for shear deflection.' },
  );
  const I = sheet.add(inertia.step({ b, h }, { id: 'I' }));
  return sheet.add(bendingSag.step({ q, L, E, I }, { id: 'sag', label: 'Final deflection' }));
}

function notesOn(beam: Beam): Note[] {
  const { fireMinutes, serviceClass } = beam.member;
  const noFire = 'Fire is not checked: the app has no NDS fire calculation.';
  const damp = 'Service class 2 is taken as dry. From 16 % moisture up, the NDS counts it as wet.';
  return compact([
    fireMinutes > 0 && warning('fire-not-checked', noFire),
    serviceClass === 2 && !isWetUse(beam) && warning('taken-as-dry', damp),
    serviceClass !== 3 && isWetUse(beam) && info('Wet use, as the layup’s settings say.'),
  ]);
}

export default {
  products: PRODUCTS,
  check(loaded, sheet) {
    if (loaded.layup.design.d3737?.radius !== undefined) {
      return notApplicable('The check covers straight beams, and this one is curved.');
    }
    const values = valuesFor(loaded.declared, NEEDED);
    if ('reason' in values) return values;
    const beam = { ...loaded, values };
    const { G, Q, member } = beam;
    const total = sheet.calculate(
      ['load-total', 'Dead and live load', 'q', 'lineLoad'],
      'NDS 1.4.4',
      'G + Q',
      { G, Q },
    );
    const combinations = [
      { id: 'total', name: 'dead and live', q: total, CD: durationFactor(member.load) },
      { id: 'dead', name: 'dead alone', q: G, CD: durationFactor('dead') },
    ];
    const bent = bending(beam, combinations, sheet);
    if ('reason' in bent) return bent;
    sheet.begin('Shear and bearing');
    const severest = mostBy(combinations, ({ q, CD }) => q.value / CD.value);
    const atSupports = {
      shear: shear(beam, severest, sheet),
      bearing: bearing(beam, total, sheet),
    };
    const sag = finalSag(beam, sheet);
    const deflection = sagUsed(sheet, sag, beam, 'NDS 3.5');
    return {
      status: 'ok',
      utilization: { bending: bent, ...atSupports, deflection },
      sag: sag.value,
      notes: notesOn(beam),
    };
  },
} satisfies MemberCheck;
