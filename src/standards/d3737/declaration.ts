import {
  stepFinder,
  warningsOf,
  type Declaration,
  type Declared,
  type Role,
} from '../../core/contracts/declaration';
import { listOf } from '../../core/format';
import type { Layup } from '../../core/layup';
import { mapValues } from '../../core/lists';
import { leastBy } from '../../core/numbers';
import { meanModulus, sectionOf } from '../../core/section/section';
import { notApplicable, step } from '../../core/working/build';
import type { Step } from '../../core/working/types';
import { A190, supportsOf } from './clauses/end-joints';
import { volumeExponent } from './clauses/end-use';
import { PROPERTIES, type PropertyKey } from './clauses/properties';
import { reaches } from './clauses/rounding';
import { STANDARD_BEAM } from './clauses/size';
import { d3737 } from './method';

const ROLES = {
  bending: 'Fbx',
  bendingNegative: 'FbxNegative',
  bendingEdgewise: 'Fby',
  tension: 'Ft',
  tensionAcross: 'Frt',
  compression: 'Fc',
  bearing: 'FcPerpBottom',
  bearingTop: 'FcPerpTop',
  shear: 'Fvx',
  shearEdgewise: 'Fvy',
  E: 'Ex',
  Eedgewise: 'Ey',
  G: 'G',
} as const satisfies Partial<Record<Role, PropertyKey>>;

type Found = Pick<Step<number>, 'value' | 'clause' | 'estimated'>;

/** The 5 % modulus of glulam, freed of shear and divided by the factor of safety. */
function stabilityModulus(mean: Step<number> | undefined, axis: string): Step<number> | undefined {
  return (
    mean &&
    step({
      id: `E${axis}Min`,
      label: `${mean.label}, for stability`,
      symbol: `E_{${axis},min}`,
      quantity: 'modulus',
      clause: 'NDS Appendix D',
      formula: '0.528 * E',
      inputs: { E: mean },
    })
  );
}

/** Reference design values, of a layup or of a published combination. `exponent` is x of C_V. */
export function referenceValues(
  find: (key: PropertyKey) => Found | undefined,
  exponent: number,
): Pick<Declared, 'status' | 'level' | 'referenceDepth' | 'values'> {
  const valueOf = (key: PropertyKey): Step<number> | undefined => {
    const { label, symbol, quantity } = PROPERTIES[key];
    const found = find(key);
    return found && step({ ...found, id: key, label, symbol, quantity });
  };
  return {
    status: 'ok',
    level: 'allowable',
    referenceDepth: STANDARD_BEAM.depth,
    values: {
      ...mapValues(ROLES, valueOf),
      Emin: stabilityModulus(valueOf('Ex'), 'x'),
      EedgewiseMin: stabilityModulus(valueOf('Ey'), 'y'),
      volumeExponent: step({
        id: 'x',
        label: 'Exponent of the volume factor',
        symbol: 'x',
        value: exponent,
        quantity: 'count',
        clause: 'NDS 5.3.6',
      }),
    },
  };
}

export const REFERENCE_CONDITIONS =
  'for dry use and ten-year load; in bending, for a beam of 5 1/8 × 12 in × 21 ft';

/** Under F_t and F_by every lamination is in tension, each in proportion to its modulus. */
function byJointsOfAllZones(layup: Layup): Found | undefined {
  const meanE = meanModulus(layup.width, sectionOf(layup));
  const limits = layup.zones.flatMap((zone) =>
    supportsOf(zone, layup.depth)
      .filter(({ part }) => part === 'joints')
      .map(({ stress, qualified }) => ({
        value: (stress * meanE) / zone.grade.E,
        clause: A190,
        estimated: qualified,
      })),
  );
  return limits.length > 0 ? leastBy(limits, ({ value }) => value) : undefined;
}

const declaration: Declaration<ReturnType<typeof d3737>> = {
  declare(layup, result = d3737(layup)) {
    if (result.status !== 'ok') return notApplicable(result.reason, result.missing);
    const find = stepFinder(result.detail);
    // The rounded F_bx of the working is the lower of the lumber's and the end joints'.
    const own = (key: PropertyKey): Found | undefined => find(`${key}-rounded`) ?? find(key);
    const joints = byJointsOfAllZones(layup);
    const lowest = (key: PropertyKey): Found | undefined =>
      [find(`${key}-published`), key === 'Ft' || key === 'Fby' ? joints : undefined].reduce(
        (least, limit) => (least && limit && !reaches(limit.value, least.value) ? limit : least),
        own(key),
      );
    const lowered = Object.values(ROLES).filter((key) => lowest(key)?.value !== own(key)?.value);
    const held = (keys: readonly PropertyKey[], by: string): string =>
      keys.length > 0 ? ` ${by} ${listOf(keys.map((key) => PROPERTIES[key].symbol))}.` : '';
    const byJoints = lowered.filter((key) => lowest(key) === joints);
    const published = lowered.filter((key) => !byJoints.includes(key));
    return {
      ...referenceValues(lowest, volumeExponent(layup)),
      standard: 'ASTM D3737',
      // A stress class promises every property, so the layup's own values stand without its name.
      className: null,
      basis: `Reference design values calculated for this layup, ${REFERENCE_CONDITIONS}.${held(published, 'The published combination that it resembles limits')}${held(byJoints, 'The end joints limit')}`,
      width: layup.width,
      warnings: warningsOf(result.detail),
    };
  },
};

export default declaration;
