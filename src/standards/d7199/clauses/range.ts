import { amount, formatNumber, formatPercent, listOf } from '../../../core/format';
import type { Grade } from '../../../core/grade';
import type { Layup } from '../../../core/layup';
import { compact, type Maybe } from '../../../core/lists';
import { roundOffNoise } from '../../../core/numbers';
import { grossSectionModulus } from '../../../core/section/section';
import { fromInches, inches } from '../../../core/units';
import { info, warning } from '../../../core/working/build';
import { formula } from '../../../core/working/formula';
import type { Note } from '../../../core/working/types';
import { COMMON_VALUES } from '../../en14080/tables/classes';
import { beforeSawingNotes } from '../../iso-tr-19623';
import { REINFORCEMENT_MINIMUM, reinforcementRatios } from '../tables/reinforcement';
import { gradesOf } from './materials';
import { timberDepthOf } from './sample';

/** The deeper beam of the standard's test matrix (Table 1). It is nominal, so plates do not count. */
const MAX_DEPTH = fromInches(inches(24));
/** The standard defines glulam as made of laminations up to 2 in thick (3.2.4). */
const MAX_THICKNESS = fromInches(inches(2));
/** The fewest laminations in a test series that the model has been compared with. */
const MIN_LAMINATIONS = 4;

/** Under third-point load V = 3 M / L, and τ = 1.5 V / (b d) as in a plain section. */
export const shearStress = formula<'M' | 'L' | 'b' | 'd'>({
  label: 'Shear stress at that moment',
  symbol: 'τ',
  quantity: 'smallStress',
  clause: '4.10.2',
  text: '1.5 * (3 * M / L) / (b * d)',
  note: 'The model has no shear failure. It warns where this passes the shear strength of glulam in EN 14080.',
});

function materialNote(grade: Grade): Maybe<Note> {
  const { strength, E } = REINFORCEMENT_MINIMUM;
  const shortfalls = (
    [
      ['tensile strength', grade.tensileStrength, strength],
      ['compressive strength', grade.compressiveStrength, strength],
      ['modulus', grade.E, E],
    ] as const
  )
    .filter(([, value, least]) => value !== undefined && value <= least)
    .map(([name, , least]) => `its ${name} must exceed ${amount(least, 'stress')}`);
  const text = `${grade.id} does not count as reinforcement (3.2.9): ${listOf(shortfalls)}.`;
  return shortfalls.length > 0 && warning('outside-model', text);
}

function ratioNotes(layup: Layup): Note[] {
  return reinforcementRatios(layup).flatMap(({ ratio, range, position }) => {
    if (!range || position === 'within') return [];
    const limits = `${formatNumber(100 * range.min, 2, 0)} to ${formatNumber(100 * range.max, 2, 0)}\u00a0%`;
    return warning(
      'unusual-reinforcement-ratio',
      `The reinforcement ratio of ${formatPercent(ratio, 2)} is ${position} Table 3’s typical ${limits}.`,
    );
  });
}

function sizeNotes(layup: Layup, MOR5: number): Note[] {
  const { fvgk } = COMMON_VALUES;
  const { span: L, depth: d } = layup;
  const shearLimit = fvgk / shearStress({ M: grossSectionModulus(1, d), L, b: 1, d });
  const faults = [
    shearLimit < MOR5 &&
      `The span is so short that the beam may fail in shear first, at a bending stress of ${amount(shearLimit, 'stress')}. The model leaves shear out; this takes its strength as ${amount(fvgk, 'stress')} (EN 14080).`,
    roundOffNoise(timberDepthOf(layup) - MAX_DEPTH) > 0 &&
      `The beam is deeper than ${amount(MAX_DEPTH, 'length')}, the greatest depth at which ASTM D7199 tests a model (Table 1).`,
    layup.design.laminationThickness > MAX_THICKNESS &&
      `ASTM D7199 covers laminations up to ${amount(MAX_THICKNESS, 'length')} thick (3.2.4).`,
    layup.laminations < MIN_LAMINATIONS &&
      `With fewer than ${MIN_LAMINATIONS} laminations the strength is too high: the model breaks each on the stress at its mid-height, far below that at the face.`,
  ];
  return compact(faults).map((text) => warning('outside-model', text));
}

/** The model's range of validity, and a warning for each way in which the layup leaves it. */
export function rangeNotes(layup: Layup, MOR5: number): Maybe<Note>[] {
  const thirdPoint = 'The model always loads the beam at its third points';
  return [
    ...sizeNotes(layup, MOR5),
    ...gradesOf(layup).plates.map(materialNote),
    ...ratioNotes(layup),
    ...beforeSawingNotes(layup),
    layup.loading === 'third-point'
      ? info(`${thirdPoint}, with the bottom in tension.`)
      : warning(
          'loading-differs',
          `${thirdPoint}, not with this design’s ${layup.loading} loading.`,
        ),
    info(
      `The model is meant for beams up to ${amount(MAX_DEPTH, 'length')} deep that fail in bending, with ${MIN_LAMINATIONS} or more laminations up to ${amount(MAX_THICKNESS, 'length')} thick, and a reinforcement ratio within Table 3.`,
    ),
  ];
}
