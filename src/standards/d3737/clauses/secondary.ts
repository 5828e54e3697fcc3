import { gradeNames } from '../../../core/grade';
import { gradesIn, type Band } from '../../../core/layup';
import { compact } from '../../../core/lists';
import { info } from '../../../core/working/build';
import { missingInputs } from '../../grade-inputs';
import type { MissingInput, Note, Step, StepGroup } from '../../../core/working/types';
import {
  BEARING_INDEX,
  bearingStep,
  radialCompressionSteps,
  radialTensionSteps,
} from './across-grain';
import { compressionSteps, hasCompressionKnots, tensionSteps, usesCompressionKnots } from './axial';
import { edgewiseBendingSteps } from './edgewise';
import { PROPERTIES, PROPERTY_KEYS, type PropertyKey } from './properties';
import { edgewiseShearSteps, shearIndexPath, shearSteps } from './shear';
import { modulusSteps, type Timber } from './timber';

interface Secondary {
  readonly groups: readonly StepGroup[];
  readonly missing: readonly MissingInput[];
  readonly notes: readonly Note[];
}

const BENDING_INDEX = 'd3737.bendingStressIndex';

function secondaryNotes(timber: Timber, has: (key: PropertyKey) => boolean): Note[] {
  const { layup, shares } = timber;
  const unsurveyed = gradesIn(layup.bands).filter((grade) => !hasCompressionKnots(grade));
  const texts = [
    has('Fc') &&
      layup.laminations >= 4 &&
      unsurveyed.length > 0 &&
      `F_{c} is on the low side: without the 3 ft knot data of ${gradeNames(unsurveyed)}, it rests on the strength of single pieces (7.3.4).`,
    has('Fvx') &&
      shares.some(({ grade }) => shearIndexPath(layup, grade) === 'd3737.beamShearStressIndex') &&
      'F_{vx} and F_{vy} rest on beam tests, and hold only for straight beams of constant section without impact or cyclic load (5.8.1).',
  ];
  return compact(texts).map(info);
}

/** Every property but F_bx and E_x, each as far as the grades' inputs reach. A search asks for fewer. */
export function secondaryProperties(
  timber: Timber,
  wanted: readonly PropertyKey[] = PROPERTY_KEYS,
): Secondary {
  const { layup } = timber;
  const missing: MissingInput[] = [];
  const given = (
    key: PropertyKey,
    pathsOf: (band: Band) => readonly string[],
    build: (timber: Timber) => Step<number>[],
    bands = layup.bands,
  ): Step<number>[] => {
    if (!wanted.includes(key)) return [];
    const oneOfEach = [...new Map(bands.map((band) => [band.grade, band])).values()];
    const { symbol } = PROPERTIES[key];
    const lacking = oneOfEach.flatMap((band) => missingInputs([band], pathsOf(band), symbol));
    missing.push(...lacking);
    return lacking.length > 0 ? [] : build(timber);
  };
  const bearing = (face: 'bottom' | 'top', outer: readonly Band[]): Step<number>[] =>
    given(
      face === 'bottom' ? 'FcPerpBottom' : 'FcPerpTop',
      () => [BEARING_INDEX],
      () => outer.map(({ grade }) => bearingStep(face, grade)),
      outer,
    );
  const compressionInputs = [
    'd3737.compressionStressIndex',
    ...(usesCompressionKnots(timber) ? [] : ['d3737.compressionStrengthRatio']),
  ];
  const shearInputs = ({ grade }: Band): string[] => [shearIndexPath(layup, grade)];
  const stepsByTitle = {
    'Other moduli': modulusSteps(timber),
    'Edgewise bending': given(
      'Fby',
      () => [BENDING_INDEX, 'd3737.edgeStrengthRatio'],
      edgewiseBendingSteps,
    ),
    Tension: given('Ft', () => [BENDING_INDEX, 'd3737.maxEdgeKnot'], tensionSteps),
    Compression: given('Fc', () => compressionInputs, compressionSteps),
    Shear: [
      ...given('Fvx', shearInputs, shearSteps),
      ...given('Fvy', shearInputs, edgewiseShearSteps),
    ],
    'Bearing and radial stresses': [
      ...bearing('bottom', layup.bands.slice(0, 1)),
      ...bearing('top', layup.bands.slice(-1)),
      ...given('Frt', () => ['d3737.shearStressIndex'], radialTensionSteps),
      ...given('Frc', () => [BEARING_INDEX], radialCompressionSteps),
    ],
  };
  const groups = Object.entries(stepsByTitle).map(([title, steps]) => ({ title, steps }));
  const has = (key: PropertyKey): boolean =>
    groups.some(({ steps }) => steps.some(({ id }) => id === key));
  return { groups, missing, notes: secondaryNotes(timber, has) };
}
