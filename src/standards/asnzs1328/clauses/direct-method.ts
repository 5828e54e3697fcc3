import { amount } from '../../../core/format';
import type { Band, Layup } from '../../../core/layup';
import { leastBy } from '../../../core/numbers';
import { apparentModulus, sectionOf, type SectionSteps } from '../../../core/section/section';
import {
  depthInput,
  edgeInput,
  modulusInput,
  termsOver,
  zoneAndGrade,
  zoneNumber,
} from '../../../core/section/terms';
import { fromDesign, given, step } from '../../../core/working/build';
import type { Input, Step } from '../../../core/working/types';
import { fromGrade } from '../../grade-inputs';
import { clauseOf } from '../../iso-tr-19623';
import { STANDARD_BEAM } from '../tables/grades';
import { gradeRuns, PAIR_COV, PAIR_TENSION, pairLawOf } from './laminations';
import {
  combinedStrength,
  glueLineFactor,
  partStrength,
  RECONSTRUCTED,
  shapeFormula,
  strengthFormula,
  stressedShare,
  type TensionPart,
} from './weibull';

export interface ZoneRisk extends TensionPart {
  readonly band: Band;
  /** The beam's 5 % strength if only this zone could break. */
  readonly strength: number;
  /** The zone's share of the beam's risk of rupture at its 5 % strength. */
  readonly share: number;
}

export interface DirectStrength {
  readonly laminations: number;
  /** 5 % bending strength on the gross section. */
  readonly strength: number;
  /** The zones on the tension side, from the bottom up. */
  readonly zones: readonly ZoneRisk[];
}

/**
 * The laminations of a beam of the standard depth: ten (6.1.5), or more if they are thin. Thicker
 * ones earn nothing, since Formula 27 runs high below ten.
 */
export function laminationsAtStandardDepth({ design }: Layup): number {
  const { laminations, depth } = STANDARD_BEAM;
  return Math.max(laminations, Math.round(depth / design.laminationThickness));
}

/**
 * The direct method for a beam of the layup's proportions made of this many laminations.
 * Reconstruction of 6.3.3: Formula 23's risk of rupture, summed over the zones.
 */
export function directStrength(layup: Layup, laminations: number): DirectStrength {
  const section = sectionOf(layup);
  const modulus = apparentModulus(layup.width, section);
  const axis = section.neutralAxis;
  const half = layup.depth / 2;
  const glueLine = glueLineFactor((laminations * axis) / layup.depth);
  const zones = gradeRuns(layup.bands)
    .filter((band) => axis - band.bottom > 1e-9 * half)
    .map((band) => {
      const part: TensionPart = {
        ...pairLawOf(band.grade),
        inner: Math.max(0, axis - band.top) / half,
        outer: (axis - band.bottom) / half,
        modularRatio: band.grade.E / modulus,
      };
      return { ...part, band, strength: partStrength(part, laminations, glueLine) };
    });
  const strength = combinedStrength(zones);
  return {
    laminations,
    strength,
    zones: zones.map((zone) => ({ ...zone, share: (strength / zone.strength) ** zone.shape })),
  };
}

/** A zone on the tension side, with the steps that do not depend on the beam's size. */
interface ZoneInputs {
  readonly band: Band;
  readonly shape: Step<number>;
  readonly outer: Step<number>;
  readonly inner: Step<number>;
  readonly share: Step<number>;
}

/** The beam that a strength is for. */
interface Size {
  readonly id: string;
  readonly label: string;
  readonly words: string;
  readonly N: Input;
  readonly note?: string;
}

function zoneInputs(
  layup: Layup,
  section: SectionSteps,
  { band }: ZoneRisk,
  index: number,
): ZoneInputs {
  const named = (key: string, label: string, symbol: string) => ({
    id: `zone.${index}.${key}`,
    label: label.replace('#', () => zoneAndGrade(band)),
    symbol: `${symbol}_{${zoneNumber(band)}}`,
  });
  const [z, h] = [section.neutralAxis, depthInput(layup)];
  const distance = (which: string, edge: 'bottom' | 'top', symbol: string): Step<number> =>
    step({
      ...named(which, `Neutral axis to the ${which} edge of #, in half depths`, symbol),
      quantity: 'ratio',
      clause: clauseOf('6.3.2'),
      formula: '2 * max(0, z - edge) / h',
      inputs: { z, edge: edgeInput(band, edge), h },
    });
  const V = fromGrade(band.grade, PAIR_COV);
  const shape = shapeFormula.step({ V }, named('shape', 'Weibull shape of #', 'β'));
  const [outer, inner] = [distance('outer', 'bottom', 'u'), distance('inner', 'top', 'v')];
  const share = stressedShare.step(
    { u: outer, v: inner, beta: shape },
    named('share', 'Stressed share of the tension side, #', 's'),
  );
  return { band, shape, outer, inner, share };
}

const beamStep = (size: Size, value: number) =>
  ({ id: size.id, label: size.label, symbol: 'f_{b,05}', value, quantity: 'stress' }) as const;

function homogeneousStep(size: Size, { band, shape }: ZoneInputs, value: number): Step<number> {
  return step({
    ...beamStep(size, value),
    clause: clauseOf('Formula 27'),
    formula: strengthFormula(false),
    inputs: { ft: fromGrade(band.grade, PAIR_TENSION), N: size.N, beta: shape },
    note: size.note,
  });
}

function compositeSteps(
  size: Size,
  section: SectionSteps,
  zones: readonly ZoneInputs[],
  direct: DirectStrength,
): { beam: Step<number>; parts: Step[] } {
  const parts = zones.map(({ band, shape, outer, share }, index) => ({
    shape,
    strength: step({
      id: `${size.id}.zone.${index}`,
      label: `Strength ${size.words} if only ${zoneAndGrade(band)} could break`,
      symbol: `f_{b,${zoneNumber(band)}}`,
      quantity: 'stress',
      clause: RECONSTRUCTED,
      formula: strengthFormula(true),
      inputs: {
        ft: fromGrade(band.grade, PAIR_TENSION),
        EI: section.apparentE,
        E: modulusInput(band),
        u: outer,
        s: share,
        N: size.N,
        beta: shape,
      },
    }),
  }));
  const strengths = parts.map(({ strength }) => strength);
  const shape = zones[0]?.shape;
  const common = { ...beamStep(size, direct.strength), clause: RECONSTRUCTED };
  if (shape && zones.every((zone) => zone.shape.value === shape.value)) {
    // Dividing by the weakest keeps the powers within what a calculator holds.
    const weakest = leastBy(strengths, (part) => part.value);
    const sum = termsOver(strengths, '(weakest / f#) ^ beta', ' + ', (f) => ({ f }));
    const formula = `weakest * (${sum.formula}) ^ (-1 / beta)`;
    const inputs = { ...sum.inputs, weakest, beta: shape };
    return { beam: step({ ...common, formula, inputs, note: size.note }), parts: strengths };
  }
  const sum = termsOver(parts, '(f / f#) ^ beta#', ' + ', (part) => ({
    f: part.strength,
    beta: part.shape,
  }));
  const beam = step({
    ...common,
    inputs: sum.inputs,
    note: `The zones differ in Weibull shape, so it is found by iteration: the stress at which their shares of the risk add up to 1. ${size.note ?? ''}`.trim(),
  });
  const check = step({
    id: `${size.id}.check`,
    label: `Check: the shares of the risk ${size.words} add up`,
    quantity: 'ratio',
    clause: RECONSTRUCTED,
    formula: sum.formula,
    inputs: { ...sum.inputs, f: beam },
  });
  return { beam, parts: [...strengths, check] };
}

interface DirectSteps {
  readonly atStandardDepth: Step<number>;
  readonly atThisDepth?: Step<number>;
  readonly all: readonly Step[];
}

/** The working of the direct method, for a balanced layup. */
export function directSteps(
  layup: Layup,
  section: SectionSteps,
  standard: DirectStrength,
  own: DirectStrength | undefined,
): DirectSteps {
  const zones = standard.zones.map((risk, index) => zoneInputs(layup, section, risk, index));
  const only = zones.length === 1 ? zones[0] : undefined;
  const all: Step[] = only
    ? [only.shape]
    : zones.flatMap(({ shape, outer, inner, share }) => [shape, outer, inner, share]);
  const worked = (size: Size, direct: DirectStrength): Step<number> => {
    const { beam, parts } = only
      ? { beam: homogeneousStep(size, only, direct.strength), parts: [] }
      : compositeSteps(size, section, zones, direct);
    all.push(...parts, beam);
    return beam;
  };
  const { laminations, depth } = STANDARD_BEAM;
  const thin = standard.laminations > laminations;
  const thickness = thin ? layup.design.laminationThickness : STANDARD_BEAM.thickness;
  const source = thin ? 'The standard depth over the lamination thickness' : clauseOf('6.1.5');
  const atStandardDepth = worked(
    {
      id: 'fbStandard',
      label: 'Bending, standard depth',
      words: 'at the standard depth',
      N: given('N', standard.laminations, 'count', thin ? 'derived' : 'published', source),
      note: `For a beam of the same proportions, ${amount(depth, 'length')} deep in laminations of ${amount(thickness, 'length')}.`,
    },
    standard,
  );
  const atThisDepth =
    own &&
    worked(
      {
        id: 'fb',
        label: 'Bending, this depth',
        words: 'at this depth',
        N: fromDesign('N', layup.laminations, 'count'),
        note: 'For third-point load over 18 depths. The size effect is included, so no volume factor goes on top.',
      },
      own,
    );
  return { atStandardDepth, atThisDepth, all };
}
