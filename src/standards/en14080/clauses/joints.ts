import type { Maybe } from '../../../core/lists';
import { mostBy, roundOffNoise } from '../../../core/numbers';
import { jointCell, zoneAndGrade, zoneNumber, zoneTable } from '../../../core/section/terms';
import { given, step } from '../../../core/working/build';
import type { TableDraft } from '../../../core/working/detail';
import type { Input, Step } from '../../../core/working/types';
import { clauseOf, JOINT_BENDING_TO_TENSION } from '../../iso-tr-19623';
import type { GlClass } from '../tables/classes';
import { boardStrengthInput } from './boards';
import type { En14080Calculation } from './calculate';
import { leastForClass } from './classes';
import { maxJoint, TENSION_FACTOR } from './homogeneous';
import { PROPERTIES } from './properties';
import { WAIVER_LIMITS, waiverTest } from './waiver';
import type { ZoneSteps } from './zones';

/** The strongest part of the other of the two zones that must stay close for the waiver to hold. */
function waiverPartner({ zones, bending }: En14080Calculation, index: number): number | undefined {
  const [zone, test] = [zones[index], waiverTest(zones)];
  if (!zone || !test || bending.waived.length === 0) return undefined;
  const { outer, neighbors } = test;
  if (!outer.includes(zone) && !neighbors.includes(zone)) return undefined;
  const others = outer.includes(zone) ? neighbors : outer;
  return zones.indexOf(mostBy(others, ({ strength }) => strength));
}

/** The least strength as homogeneous glulam with which a zone lets the beam meet a class by route B. */
function neededStrengthStep(
  calculation: En14080Calculation,
  zones: readonly ZoneSteps[],
  zone: ZoneSteps,
  glClass: GlClass,
): Step<number> {
  const index = zones.indexOf(zone);
  const source = `The least that rounds to the figure of ${glClass.name}`;
  const least = (key: 'fmgk' | 'ft0gk' | 'fc0gk'): Input =>
    given(PROPERTIES[key].symbol, leastForClass(key, glClass), 'stress', 'derived', source);
  const clause = clauseOf('4.3.3');
  const partner = zones[waiverPartner(calculation, index) ?? -1];
  const bending = zone.bendingStep;
  const forClass = `f * max(${bending ? 'fm / bending, ' : ''}fc / axial, ft / (${TENSION_FACTOR} * axial))`;
  return step({
    id: `joint.${index}.strength`,
    label: `Strength that ${zoneAndGrade(zone.band)} needs for ${glClass.name}`,
    symbol: `f_{req,${zoneNumber(zone.band)}}`,
    quantity: 'stress',
    clause,
    formula: partner ? `max(${forClass}, partner - gap)` : forClass,
    inputs: {
      f: zone.strengthStep,
      fm: bending && least('fmgk'),
      bending,
      fc: least('fc0gk'),
      ft: least('ft0gk'),
      axial: zone.axialStep,
      partner: partner?.strengthStep,
      gap:
        partner &&
        given('Δf_{max}', WAIVER_LIMITS.strengthDifference, 'stress', 'published', clause),
    },
    note: partner && 'The last term keeps the waiver of the top zone.',
  });
}

/** The joint that the zone needs for `glClass`, by the route's table or formula. It may exceed `maxJoint`. */
export function neededJoint(
  calculation: En14080Calculation,
  zones: readonly ZoneSteps[],
  zone: ZoneSteps,
  { glClass, route }: Pick<En14080Calculation, 'glClass' | 'route'>,
): { needed?: Step<number>; bending: Step<number> } {
  const common = {
    id: `joint.${zones.indexOf(zone)}.bending`,
    label: `Joint needed in ${zoneAndGrade(zone.band)}, in bending`,
    symbol: 'f_{m,j,k}',
    quantity: 'stress',
    clause: clauseOf('Table 6'),
  } as const;
  const match = calculation.standardLayup?.zones.find(({ bands }) => bands.includes(zone.band));
  if (route === 'A' && match) {
    const clause = clauseOf(calculation.homogeneous ? 'Table 3' : 'Table 2');
    return { bending: step({ ...common, value: match.required.joint, clause }) };
  }
  const ft = boardStrengthInput(zone.band);
  const needed = glClass && neededStrengthStep(calculation, zones, zone, glClass);
  const bending = needed
    ? step({
        ...common,
        formula:
          'max(1.4 * ft, ceil(10 * (1.4 * ((max(0, f + 2.2 - 2.5 * ft ^ 0.75) / 1.5) ^ (1 / 0.65) + ft - 6))) / 10)',
        units: 'SI',
        inputs: { ft, f: needed },
        note: "The bending formula solved for the joint, rounded up to a tenth, and no lower than the formula's range.",
      })
    : step({
        ...common,
        formula: '1.4 * ft',
        inputs: { ft },
        note: 'The least for which the formula holds.',
      });
  return { needed, bending: { ...bending, value: roundOffNoise(bending.value) } };
}

/** The joints that the class needs, by the route that grants it. */
export function jointWorking(
  calculation: En14080Calculation,
  zones: readonly ZoneSteps[],
): { steps: Maybe<Step>[]; table: TableDraft } {
  const steps: Maybe<Step>[] = [];
  const labels = ['In this layup', 'Needed in bending', 'Or in tension', 'No gain above'];
  const cells = zoneTable(zones, labels, (zone) => {
    const { needed, bending } = neededJoint(calculation, zones, zone, calculation);
    const tension = step({
      id: `joint.${zones.indexOf(zone)}.tension`,
      label: `Joint needed in ${zoneAndGrade(zone.band)}, in tension`,
      symbol: 'f_{t,0,j,k}',
      quantity: 'stress',
      clause: clauseOf('Formula 3'),
      formula: `fj / ${JOINT_BENDING_TO_TENSION}`,
      inputs: { fj: bending },
    });
    steps.push(needed, bending, tension);
    return [jointCell(zone.band), bending, tension, maxJoint(zone.boardTension)];
  });
  const { glClass, route } = calculation;
  return {
    steps,
    table: {
      id: 'joints',
      title: 'Finger joints',
      ...cells,
      note: glClass
        ? `Needed for ${glClass.name} by route ${route}. A plant tests its joints either in bending or in tension.`
        : "Needed for the formula to hold. A manufacturer's own class rests on the declared joints.",
    },
  };
}
