import { Z_05 } from '../../core/statistics/lognormal';
import { calculationOf } from '../../core/working/arithmetic';
import { given } from '../../core/working/build';
import type { Input, Step } from '../../core/working/types';
import { fromGrade } from '../../standards/grade-inputs';
import { JOINT_BENDING_TO_TENSION } from '../../standards/iso-tr-19623';
import {
  atBothSizes,
  BRANDNER,
  jointDemand,
  zoneStep,
  type Model,
  type ModelZone,
  type ZoneRating,
} from './model';

const eq = (numbers: string): string => `${BRANDNER}, Eq ${numbers}`;

export const BRANDNER_RANGE = { cov: [0.2, 0.4], ft: [10, 30] } as const;

/** The laminating coefficient m, and ξ: the joints' tension strength needed over the boards'. */
type Factors = Readonly<Record<'m' | 'xi', number>>;

/** Table 3 is the proposal for EN 14080, in two bands of COV. Outside them there is none. */
export function proposalFactors(cov: number): Factors | undefined {
  if (cov < BRANDNER_RANGE.cov[0] || cov > BRANDNER_RANGE.cov[1]) return undefined;
  return cov < 0.3 ? { m: 2.5, xi: 1.2 } : { m: 2.8, xi: 1.4 };
}

/** Eq 17: the weaker of boards and joints governs. */
function bendingFormula(jointed: boolean): string {
  return jointed ? `m * min(ft, fj / (${JOINT_BENDING_TO_TENSION} * xi)) ^ 0.8` : 'm * ft ^ 0.8';
}

export function brandnerBending(ft: number, joint: number | null, factors: Factors): number {
  return calculationOf(bendingFormula(true))({ ...factors, ft, fj: joint ?? Infinity });
}

/** Eq 8 gives the beams' mean bending strength from the boards' mean tension strength. */
const MEAN_BENDING = '2.251 * mean ^ 0.82';

export const brandnerMean = (mean: number): number => calculationOf(MEAN_BENDING)({ mean });

function proposalSteps(zone: ModelZone, cov: Input): Step[] {
  const factors = proposalFactors(cov.value);
  if (!factors) return [];
  const { ft, fj } = zone;
  const clause = `${BRANDNER}, Table 3`;
  const tabulated = (symbol: string, value: number): Input => ({
    ...given(symbol, value, 'ratio', 'published', `${clause}, for this COV`),
    estimated: cov.estimated,
  });
  const [m, xi] = [tabulated('m', factors.m), tabulated('ξ', factors.xi)];
  return [
    zoneStep('brandner.proposal', zone, {
      label: 'For comparison, their proposal for EN 14080',
      clause,
      formula: bendingFormula(fj !== undefined),
      inputs: { m, ft, ...(fj && { fj, xi }) },
    }),
    zoneStep('brandner.proposalJoint', zone, {
      label: 'Joint that the proposal needs in tension',
      symbol: 'f_{t,j,k}',
      clause,
      formula: 'xi * ft',
      inputs: { xi, ft },
    }),
  ];
}

/** Eq 8 to 10, from which the model was rounded. They know nothing of joints. */
function boardOnlySteps(zone: ModelZone, cov: Input): Step[] {
  const { ft } = zone;
  const z = given('z', Z_05, 'ratio', 'published', 'The 95 % point of the normal distribution');
  const meanTension = zoneStep('brandner.boardMean', zone, {
    label: 'Mean strength of the boards',
    symbol: 'f_{t,mean}',
    clause: `${BRANDNER}, section 3: lognormal boards`,
    formula: 'ft * exp(z * sqrt(ln(1 + cov ^ 2))) * sqrt(1 + cov ^ 2)',
    inputs: { ft, z, cov },
  });
  return [
    zoneStep('brandner.unrounded', zone, {
      label: 'For comparison, boards alone with the power 0.82',
      clause: eq('9 and 10'),
      formula: '1.67 * exp(1.48 * cov) * ft ^ 0.82',
      inputs: { cov, ft },
    }),
    meanTension,
    zoneStep('brandner.mean', zone, {
      label: 'Mean bending strength, boards alone',
      symbol: 'f_{m,g,mean}',
      clause: eq('8'),
      formula: MEAN_BENDING,
      inputs: { mean: meanTension },
    }),
  ];
}

function rate(zone: ModelZone, size: Step<number>): ZoneRating {
  const { ft, fj } = zone;
  const cov = fromGrade(zone.band.grade, 'tension.cov', 'V');
  const m = zoneStep('brandner.m', zone, {
    label: 'Laminating coefficient',
    symbol: 'm',
    quantity: 'ratio',
    clause: eq('15'),
    formula: '1.88 * exp(1.14 * cov)',
    inputs: { cov },
  });
  const xi = zoneStep('brandner.xi', zone, {
    label: 'Joint strength needed over board strength',
    symbol: 'ξ',
    quantity: 'ratio',
    clause: eq('13'),
    formula: '0.78 * exp(1.65 * cov)',
    inputs: { cov },
  });
  const { reference, atSize } = atBothSizes('brandner', zone, size, {
    clause: eq('17'),
    formula: bendingFormula(fj !== undefined),
    inputs: { m, xi: fj && xi },
  });
  const [tension, jointNeeded] = jointDemand('brandner', zone, {
    clause: eq('12'),
    formula: 'xi * ft',
    inputs: { xi, ft },
  });
  const forComparison = [...proposalSteps(zone, cov), ...boardOnlySteps(zone, cov)];
  return {
    reference,
    atSize,
    jointNeeded,
    demandSteps: [xi, tension, jointNeeded],
    jointsGovern: (fj?.value ?? Infinity) < jointNeeded.value,
    steps: [m, xi, reference, atSize, tension, jointNeeded, ...forComparison],
  };
}

export const brandner: Model = {
  name: BRANDNER,
  boards: BRANDNER_RANGE,
  sizeBasis: 'This depth and width; third-point load',
  prepare: (_, size) => ({ shared: [], rate: (zone) => rate(zone, size) }),
};
