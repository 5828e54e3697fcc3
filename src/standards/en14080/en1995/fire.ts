import type { LoadedBeam, Residual, Unchecked } from '../../../core/contracts/design-code';
import { amount } from '../../../core/format';
import type { Layup } from '../../../core/layup';
import { midspanMoment, sectionModulus } from '../../../core/member/statics';
import type { Worksheet } from '../../../core/working/worksheet';
import { apparentModulus, sectionOf } from '../../../core/section/section';
import { fromDesign, given, notApplicable, type Term } from '../../../core/working/build';
import { calculateEn14080 } from '../clauses/calculate';
import { checkFibers } from '../clauses/composite';
import { NATIONAL_FACTORS } from '../design-code';
import { bucklingFactor, criticalStress } from './buckling';
import { LOADS, nationalFactor } from './factors';

const clause = (number: string): string => `EN 1995-1-2 ${number}`;

/** Less than this, in mm, counts as burnt away. */
const NOTHING = 1e-6;

/** Route B on the laminations above the char line, the lowest at the thickness that it has left. */
function rateResidual(layup: Layup, char: number): { strength: number; stiffnessLeft: number } {
  const calculation = calculateEn14080(layup);
  if (calculation.status !== 'ok') throw new Error(calculation.reason);
  const zones = calculation.zones
    .filter(({ band }) => band.top - char > NOTHING)
    .map(({ band, strength }) => ({
      strength,
      band: { ...band, bottom: Math.max(0, band.bottom - char), top: band.top - char },
    }));
  const left = { ...layup, depth: layup.depth - char, bands: zones.map(({ band }) => band) };
  // The top zone is checked too: its waiver is for layups that were made asymmetric.
  const glued = checkFibers(left, zones, 'bottom', []).governing.beamStrength;
  const modulus = (of: Layup): number => apparentModulus(of.width, sectionOf(of));
  return {
    strength: glued - (calculation.resawing?.bendingLoss ?? 0),
    stiffnessLeft: Math.min(1, modulus(left) / modulus(layup)),
  };
}

type Values = Readonly<Record<'bending' | 'Emin' | 'Gmin', Term>>;

/** Fire on three sides, by the reduced cross-section of 4.2.2. Only bending is checked (4.3.1). */
export function fireCheck(
  { layup, member, L, G, Q, ...cold }: LoadedBeam,
  values: Values,
  sheet: Worksheet,
): { status: 'ok'; utilization: Term; residual: Residual } | Unchecked {
  sheet.begin('Fire');
  const char = sheet.calculate(
    ['char-depth', 'Depth lost on each exposed face', 'd_{ef}', 'length'],
    clause('4.2.2'),
    '0.7 * t + 7 * min(1, t / 20)',
    { t: fromDesign('t', member.fireMinutes, 'count') },
    { units: 'SI', note: 'Char of 0.7 mm a minute, and a heated layer of 7 mm without strength.' },
  );
  const b = sheet.calculate(
    ['fire.width', 'Width left', 'b_{fi}', 'length'],
    clause('4.2.2'),
    'b - 2 * char',
    { b: cold.b, char },
  );
  const h = sheet.calculate(
    ['fire.depth', 'Depth left', 'h_{fi}', 'length'],
    clause('4.2.2'),
    'h - char',
    { h: cold.h, char },
  );
  const rated = Math.min(b.value, h.value) > NOTHING && rateResidual(layup, char.value);
  if (!rated || rated.strength <= 0) {
    const reason = `A fire of ${member.fireMinutes} minutes takes ${amount(char.value, 'length')} from the bottom and from each side, and leaves nothing to carry the load.`;
    return { ...notApplicable(reason), passes: false };
  }
  const source = 'EN 14080 route B, on the laminations above the char line';
  const f = sheet.calculate(
    ['fire.strength', 'Bending strength of what is left', 'f_{m,k,fi}', 'stress'],
    'EN 14080 route B',
    'min(left, whole)',
    {
      left: given('f_{m,left}', rated.strength, 'stress', 'calculated', source),
      whole: values.bending,
    },
    { note: 'The part-burnt lamination counts at the thickness that it has left.' },
  );
  const W = sheet.add(sectionModulus.step({ b, h }, { id: 'fire.W', symbol: 'W_{fi}' }));
  const buckling = (): Term => {
    const E = sheet.calculate(
      ['fire.E', 'Stiffness of what is left, 5 %', 'E_{05,fi}', 'modulus'],
      'EN 14080 route B',
      'share * E',
      { share: given('s', rated.stiffnessLeft, 'ratio', 'calculated', source), E: values.Emin },
    );
    const critical = criticalStress(sheet, { b, h, L, W, E, G: values.Gmin }, 'fire.');
    return bucklingFactor(sheet, f, critical, 'fire.');
  };
  const kcrit = member.braced
    ? given('k_{crit}', 1, 'ratio', 'user', 'The deck is taken to hold for the whole fire')
    : buckling();
  const resistance = sheet.calculate(
    ['fire.resistance', 'Moment that it can carry', 'M_{Rd,fi}', 'moment'],
    clause('2.3'),
    '1.15 * kcrit * f * W',
    { kcrit, f, W },
  );
  const psi = nationalFactor(layup.design, {
    ...NATIONAL_FACTORS.psiFire,
    recommended: LOADS[member.load].psi2,
  });
  const q = sheet.calculate(
    ['fire.load', 'Load in a fire', 'q_{fi}', 'lineLoad'],
    'EN 1990 Eq 6.11b',
    'G + psi * Q',
    { G, psi, Q },
  );
  const M = sheet.add(midspanMoment.step({ q, L }, { id: 'fire.moment', symbol: 'M_{fi}' }));
  return {
    status: 'ok',
    utilization: sheet.calculate(
      ['fire', 'Fire, used', 'η', 'share'],
      clause('2.4.1'),
      'M / resistance',
      { M, resistance },
    ),
    residual: {
      charDepth: char.value,
      width: b.value,
      depth: h.value,
      strength: f.value,
      resistance: resistance.value,
    },
  };
}
