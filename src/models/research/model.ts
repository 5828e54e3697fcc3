import type { Band, Layup } from '../../core/layup';
import type { Maybe } from '../../core/lists';
import { zoneAndGrade, zoneNumber } from '../../core/section/terms';
import { fromJoint, step, type Terms } from '../../core/working/build';
import { formula } from '../../core/working/formula';
import type { Input, Step } from '../../core/working/types';
import { fromGrade } from '../../standards/grade-inputs';
import { JOINT_BENDING_TO_TENSION } from '../../standards/iso-tr-19623';

/** A band with the inputs that every model reads. */
export interface ModelZone {
  readonly band: Band;
  readonly index: number;
  readonly ft: Input;
  /** The joints' bending strength. It is absent where there are no joints. */
  readonly fj?: Input;
  /** `ft` moved to the reference board. */
  readonly referenceFt: Step<number>;
}

/** What a model says of glulam made of one zone alone. */
export interface ZoneRating {
  readonly reference: Step<number>;
  readonly atSize: Step<number>;
  /** Bending strength of joints that let the boards govern, as the model puts it. */
  readonly jointNeeded: Step<number>;
  /** The working of `jointNeeded`, which needs no joint strength. */
  readonly demandSteps: readonly Step[];
  readonly jointsGovern: boolean;
  /** All of the zone's working, in order. */
  readonly steps: readonly Maybe<Step>[];
}

/** The boards that a model was made for: tension strength, and its COV where that enters. */
export interface BoardRange {
  readonly ft: readonly [number, number];
  readonly cov?: readonly [number, number];
}

export interface Model {
  readonly name: string;
  readonly boards: BoardRange;
  /** How the value for this beam takes its size and loading into account. */
  readonly sizeBasis: string;
  /** Steps that all zones share, and the rating of one zone. */
  prepare(
    layup: Layup,
    size: Step<number>,
  ): { shared: readonly Step[]; rate(zone: ModelZone): ZoneRating };
}

export const BRANDNER = 'Brandner and Schickhofer';

/** The beam for which the models are compared, in mm. */
export const REFERENCE_BEAM = { depth: 600, width: 150, span: 18 * 600 } as const;

/** A formula of a paper, with what it takes. */
type Rule = Record<'clause' | 'formula', string> & { readonly inputs: Terms };

/** A step of one zone; a strength unless it says otherwise. The papers' constants hold in MPa and mm. */
export function zoneStep(
  id: string,
  zone: Pick<ModelZone, 'band' | 'index'>,
  parts: Rule & Pick<Step, 'label'> & Partial<Pick<Step, 'symbol' | 'quantity' | 'note'>>,
): Step<number> {
  return step({
    id: `${id}.${zone.index}`,
    symbol: `f_{m,${zoneNumber(zone.band)}}`,
    quantity: 'stress',
    units: 'SI',
    ...parts,
    label: `${parts.label}, ${zoneAndGrade(zone.band)}`,
  });
}

/** Brandner's Eq 1 for boards of the reference width: from the length tested to 2,000 mm. */
const REFERENCE_BOARD = 'ft * (length / 2000) ^ 0.1';

export function modelZone(band: Band, index: number): ModelZone {
  const ft = fromGrade(band.grade, 'tension.characteristic');
  const length = fromGrade(band.grade, 'tension.testLength', 'l');
  const zone = { band, index };
  const referenceFt = zoneStep('board', zone, {
    label: 'Board strength at the reference length',
    symbol: 'f_{t,ref}',
    clause: `${BRANDNER}, Eq 1`,
    formula: REFERENCE_BOARD,
    inputs: { ft, length },
    note: 'The strength entered is taken to hold for boards of the reference width.',
  });
  const fj = typeof band.jointStrength === 'number' ? fromJoint(band) : undefined;
  return { ...zone, ft, fj, referenceFt };
}

/** The reference beam's strength over that of a beam of this width and depth. */
export const beamSizeFactor = formula<'b' | 'h'>({
  label: 'Size factor of this beam',
  symbol: 'k_{size}',
  quantity: 'ratio',
  clause: `${BRANDNER}, Eq 2`,
  text: `(b / ${REFERENCE_BEAM.width}) ^ 0.05 * (h / ${REFERENCE_BEAM.depth}) ^ 0.1`,
  units: 'SI',
});

/** A formula in `ft` for the reference beam, and the same for this beam by Eq 1 and 2. */
export function atBothSizes(
  id: string,
  zone: ModelZone,
  size: Step<number>,
  rule: Rule,
): Pick<ZoneRating, 'reference' | 'atSize'> {
  const { clause, formula } = rule;
  const inputs = { ...rule.inputs, fj: zone.fj };
  return {
    reference: zoneStep(`${id}.reference`, zone, {
      label: 'Strength in the reference beam',
      clause,
      formula,
      inputs: { ...inputs, ft: zone.ft },
    }),
    atSize: zoneStep(`${id}.atSize`, zone, {
      label: 'Strength at this size',
      clause,
      formula: `(${formula}) / size`,
      inputs: { ...inputs, ft: zone.referenceFt, size },
    }),
  };
}

/** A joint demand that a model states in tension, and the same in bending as plants test it. */
export function jointDemand(
  id: string,
  zone: ModelZone,
  rule: Rule,
): [tension: Step<number>, bending: Step<number>] {
  const named = { label: 'Joint needed in tension', symbol: 'f_{t,j,k}' };
  const tension = zoneStep(`${id}.jointTension`, zone, { ...named, ...rule });
  const bending = zoneStep(`${id}.joint`, zone, {
    label: 'Joint needed in bending',
    symbol: 'f_{m,j,k}',
    clause: 'ISO/TR 19623 Formula 3',
    formula: `${JOINT_BENDING_TO_TENSION} * ft`,
    inputs: { ft: tension },
  });
  return [tension, bending];
}
