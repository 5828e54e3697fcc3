import type { LoadedBeam, MemberCheck } from '../../core/contracts/design-code';
import {
  bendingSag,
  inertia,
  midspanMoment,
  reaction,
  sectionModulus,
} from '../../core/member/statics';
import { sagUsed, valuesFor } from '../../core/member/shared-steps';
import type { Worksheet } from '../../core/working/worksheet';
import { fromDesign, given, info, type Term } from '../../core/working/build';
import { depthFactor } from './clauses/size';
import { NATIONAL_FACTORS } from './design-code';
import { bucklingFactor, criticalStress } from './en1995/buckling';
import { clause, creepFactor, LOADS, nationalFactor, strengthFactor } from './en1995/factors';
import { fireCheck } from './en1995/fire';

// A simply supported beam under uniform load, by EN 1995-1-1:2004 with A1:2008.

const NEEDED = ['bending', 'shear', 'bearing', 'E', 'Emin', 'G', 'Gmin'] as const;

type Values = Readonly<Record<(typeof NEEDED)[number], Term>>;

/** The design load, with the factors that turn a characteristic strength into a design strength. */
type Combination = Readonly<Record<'q' | 'kmod' | 'gammaM', Term>>;

/** Every strength is in proportion to k_mod, so the same combination governs every check. */
function governingCombination({ layup, member, G, Q }: LoadedBeam, sheet: Worksheet): Combination {
  const gammaG = nationalFactor(layup.design, NATIONAL_FACTORS.gammaG);
  const gammaQ = nationalFactor(layup.design, NATIONAL_FACTORS.gammaQ);
  const both = {
    q: sheet.calculate(
      ['load-total', 'Design load, dead and live', 'q_{d}', 'lineLoad'],
      'EN 1990 Eq 6.10',
      'gammaG * G + gammaQ * Q',
      { gammaG, G, gammaQ, Q },
    ),
    duration: LOADS[member.load].duration,
  };
  const dead = {
    q: sheet.calculate(
      ['load-dead', 'Design load, dead alone', 'q_{d}', 'lineLoad'],
      'EN 1990 Eq 6.10',
      'gammaG * G',
      { gammaG, G },
    ),
    duration: 'permanent' as const,
  };
  const severity = ({ q, duration }: typeof both): number =>
    q.value / strengthFactor(member.serviceClass, duration);
  const { q, duration } = severity(dead) > severity(both) ? dead : both;
  const kmod = sheet.read(
    ['kmod', 'Factor for load duration and moisture', 'k_{mod}', 'ratio'],
    clause('Table 3.1'),
    strengthFactor(member.serviceClass, duration),
    `Service class ${member.serviceClass}. Of the two design loads, the one with the higher ratio of load to k_{mod} governs: ${duration === 'permanent' ? 'the dead load alone, which is permanent' : `dead and live, which is ${duration}-term`}.`,
  );
  return { q, kmod, gammaM: nationalFactor(layup.design, NATIONAL_FACTORS.gammaM) };
}

function bending(
  { member, b, h, L }: LoadedBeam,
  values: Values,
  { q, kmod, gammaM }: Combination,
  sheet: Worksheet,
): Term {
  sheet.begin('Bending');
  const M = sheet.add(midspanMoment.step({ q, L }, { id: 'moment', symbol: 'M_{d}' }));
  const W = sheet.add(sectionModulus.step({ b, h }, { id: 'W' }));
  const kh = sheet.add(depthFactor.step(h, { id: 'kh', label: 'Depth factor', symbol: 'k_{h}' }));
  const f = values.bending;
  const fd = sheet.calculate(
    ['fmd', 'Design bending strength', 'f_{m,d}', 'stress'],
    clause('Eq 2.14'),
    'kmod * kh * f / gammaM',
    { kmod, kh, f, gammaM },
  );
  const kcrit = member.braced
    ? given('k_{crit}', 1, 'ratio', 'user', 'The top edge is held')
    : bucklingFactor(
        sheet,
        f,
        criticalStress(sheet, { b, h, L, W, E: values.Emin, G: values.Gmin }),
      );
  const resistance = sheet.calculate(
    ['resistance', 'Moment that it can carry', 'M_{Rd}', 'moment'],
    clause('Eq 6.33'),
    'kcrit * fd * W',
    { kcrit, fd, W },
  );
  return sheet.calculate(
    ['bending', 'Bending, used', 'η', 'share'],
    clause('6.1.6'),
    'M / resistance',
    { M, resistance },
  );
}

/** Longer supports, and supports closer than twice the depth, get no increase (6.1.5). */
const LONGEST_RAISED_BEARING = 400;

function atSupports(
  { layup, member, b, h, L }: LoadedBeam,
  values: Values,
  { q, kmod, gammaM }: Combination,
  sheet: Worksheet,
): { shear: Term; bearing: Term } {
  sheet.begin('Shear and bearing');
  const V = sheet.add(reaction.step({ q, L }, { id: 'reaction', symbol: 'V_{d}' }));
  const tau = sheet.calculate(
    ['shear-stress', 'Shear stress', 'τ_{d}', 'smallStress'],
    clause('6.1.7'),
    '1.5 * V / (kcr * b * h)',
    { V, kcr: nationalFactor(layup.design, NATIONAL_FACTORS.kcr), b, h },
  );
  const shear = sheet.calculate(
    ['shear', 'Shear, used', 'η', 'share'],
    clause('Eq 6.13'),
    'tau / (kmod * f / gammaM)',
    { tau, kmod, f: values.shear, gammaM },
  );
  const sigma = sheet.calculate(
    ['bearing-stress', 'Stress on the support', 'σ_{c,90,d}', 'smallStress'],
    clause('6.1.5'),
    'V / (b * (l + min(spread, l)))',
    {
      V,
      b,
      l: fromDesign('l', member.bearing, 'length'),
      spread: given('Δl', 30, 'length', 'published', clause('6.1.5: on the side of the span')),
    },
  );
  const raised =
    member.bearing <= LONGEST_RAISED_BEARING && L.value - member.bearing >= 2 * h.value;
  const kc90 = sheet.read(
    ['kc90', 'Bearing factor', 'k_{c,90}', 'ratio'],
    clause('6.1.5'),
    raised ? 1.75 : 1,
    'It is 1.75 for softwood glulam on supports up to 400 mm long and at least twice the depth apart, and else 1.',
  );
  const bearing = sheet.calculate(
    ['bearing', 'Bearing, used', 'η', 'share'],
    clause('Eq 6.3'),
    'sigma / (kc90 * kmod * f / gammaM)',
    { sigma, kc90, kmod, f: values.bearing, gammaM },
  );
  return { shear, bearing };
}

function finalSag({ member, b, h, L, G, Q }: LoadedBeam, values: Values, sheet: Worksheet): Term {
  sheet.begin('Deflection');
  const { serviceClass, load } = member;
  const q = sheet.calculate(
    ['load-creep', 'Load with its creep', 'q_{fin}', 'lineLoad'],
    clause('2.2.3'),
    'G * (1 + kdef) + Q * (1 + psi * kdef)',
    {
      G,
      Q,
      kdef: given('k_{def}', creepFactor(serviceClass), 'ratio', 'published', clause('Table 3.2')),
      psi: given('ψ_{2}', LOADS[load].psi2, 'ratio', 'published', 'EN 1990 Table A1.1'),
    },
  );
  const I = sheet.add(inertia.step({ b, h }, { id: 'I' }));
  const bent = sheet.add(
    bendingSag.step({ q, L, E: values.E, I }, { id: 'sag-bending', symbol: 'w_{m}' }),
  );
  const sheared = sheet.calculate(
    ['sag-shear', 'Deflection from shear', 'w_{v}', 'length'],
    'Beam theory',
    '1.2 * q * L^2 / (8 * G * b * h)',
    { q, L, G: values.G, b, h },
  );
  return sheet.calculate(
    ['sag', 'Final deflection', 'w_{fin}', 'length'],
    clause('2.2.3'),
    'bent + sheared',
    { bent, sheared },
  );
}

export default {
  check(beam, sheet) {
    const values = valuesFor(beam.declared, NEEDED);
    if ('reason' in values) return values;
    const combination = governingCombination(beam, sheet);
    const strength = {
      bending: bending(beam, values, combination, sheet),
      ...atSupports(beam, values, combination, sheet),
    };
    const sag = finalSag(beam, values, sheet);
    const deflection = sagUsed(sheet, sag, beam, clause('7.2'));
    const fire = beam.member.fireMinutes > 0 ? fireCheck(beam, values, sheet) : undefined;
    if (fire && fire.status !== 'ok') return fire;
    return {
      status: 'ok',
      utilization: { ...strength, deflection, ...(fire && { fire: fire.utilization }) },
      sag: sag.value,
      residual: fire?.residual,
      notes:
        fire && beam.member.braced
          ? [info('The deck is taken to hold the top edge, and to shield it, for the whole fire.')]
          : [],
    };
  },
} satisfies MemberCheck;
