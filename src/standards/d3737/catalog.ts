import type { GradeFamily, Preset } from '../../core/contracts/catalog';
import type { Design } from '../../core/design';
import type { Grade, Provenance } from '../../core/grade';
import { fromPsi, psi } from '../../core/units';
import { SPECIES, type D3737Inputs, type Species, type TensionLaminations } from './inputs';
import {
  BOARD_ESTIMATE_ORIGINS,
  boardEstimates,
  CHARACTERISTIC_TO_ALLOWABLE,
  E_RATED_FACTORS,
  E_RATED_INDICES,
  LARGE_BEAM_VALUES,
  slopeFactor,
} from './tables/factors';
import {
  ESTIMATED_KNOTS,
  SPECIES_GROUPS,
  type SpeciesGroup,
  type VisualRow,
  type Wood,
} from './tables/grades';
import { V4, V8, type ApproximatedCombination } from './tables/nds';

const TABLE_5B = 'NDS 2024 Supplement Table 5B';
const published = (source: string): Provenance => ({ origin: 'published', source });
const estimated = (source: string): Provenance => ({ origin: 'estimated', source });
const derived = (source: string): Provenance => ({ origin: 'derived', source });
const workedBack = (column: string): Provenance =>
  derived(`Worked back from ${column} in ${TABLE_5B}`);
const stress = (figure: number): number => fromPsi(psi(figure));

const NO_SURVEY = estimated('Typical of the grade; not from a knot survey');

const SPECIES_ORIGINS = {
  ...BOARD_ESTIMATE_ORIGINS,
  'd3737.species': published(TABLE_5B),
  'd3737.shearStressIndex': estimated('0.72 × the beam-test index'),
  'd3737.beamShearStressIndex': workedBack('F_{vx}'),
  'd3737.bearingStressIndex': workedBack('F_{c⊥}'),
};

const VISUAL_ORIGINS = {
  ...SPECIES_ORIGINS,
  E: published(TABLE_5B),
  'tension.characteristic': estimated(`2.1 × F_{t} of ${TABLE_5B}`),
  'd3737.minStrengthRatio': workedBack('F_{bx}'),
  'd3737.slopeOfGrain': workedBack('F_{bx} and F_{t}'),
  'd3737.edgeStrengthRatio': workedBack('F_{by}'),
  'd3737.maxEdgeKnot': workedBack('F_{t}'),
  'd3737.compressionStressIndex': workedBack('F_{c} of four laminations'),
  'd3737.compressionStrengthRatio': workedBack('F_{c} of two laminations'),
  'd3737.compressionKnotMean': derived(
    `The largest knots that give F_{c} of four laminations in ${TABLE_5B}`,
  ),
  'd3737.compressionKnotSd': derived(
    'Counted in the mean, since one published F_{c} cannot tell the two apart',
  ),
};

const TABLE_3 = published('ASTM D3737 Table 3');
const TABLE_7 = published('ASTM D3737 Table 7');
const LIKE_TABLE_7 = estimated('The knots at which Eq 10 gives the factor of ASTM D3737 Table 7');

const E_RATED_ORIGINS = {
  ...SPECIES_ORIGINS,
  E: TABLE_3,
  'tension.characteristic': estimated('2.1 × the allowable tension stress'),
  'd3737.bendingStressIndex': TABLE_3,
  'd3737.minStrengthRatio': TABLE_7,
  'd3737.edgeStrengthRatio': derived('The section modulus left beside the edge knot'),
  'd3737.maxEdgeKnot': TABLE_7,
  'd3737.compressionStressIndex': TABLE_3,
  'd3737.compressionStrengthRatio': TABLE_7,
  'd3737.compressionKnotMean': LIKE_TABLE_7,
  'd3737.compressionKnotSd': LIKE_TABLE_7,
};

const titleOf = ({ title, species }: SpeciesGroup): string => title ?? SPECIES[species];

/** Shear and bearing follow from the species and its growth class, however the lumber is graded. */
const acrossGrain = ({ species, Fvx }: SpeciesGroup, wood: Wood): D3737Inputs => ({
  species,
  shearStressIndex: stress(0.72 * Fvx),
  beamShearStressIndex: stress(Fvx),
  bearingStressIndex: stress(wood.bearing),
});

function visualGrade(group: SpeciesGroup, row: VisualRow): Grade {
  const [name, wood, [flatwise, edgewise, edgeKnot], slope, E, Ft, , FcOfTwo, knotShare] = row;
  const id = `${group.prefix}-${name}`;
  const knots = ESTIMATED_KNOTS[id];
  const rule = name.startsWith('N') ? `No. ${name[1]} ` : '';
  return {
    id,
    description: `${titleOf(group)}, ${rule}${wood.name}, slope 1:${slope}`,
    E: stress(E * 1e6),
    ...boardEstimates(stress(CHARACTERISTIC_TO_ALLOWABLE * Ft)),
    d3737: {
      ...acrossGrain(group, wood),
      bendingStressIndex: stress(wood.bending),
      minStrengthRatio: flatwise,
      slopeOfGrain: slope,
      ...(knots && { knotMean: knots[0], knotSpread: knots[1] }),
      edgeStrengthRatio: edgewise,
      maxEdgeKnot: edgeKnot,
      compressionStressIndex: stress(wood.compression),
      compressionStrengthRatio: FcOfTwo / wood.compression,
      compressionKnotMean: knotShare,
      compressionKnotSd: 0,
    },
    origins: {
      ...VISUAL_ORIGINS,
      'd3737.bendingStressIndex':
        group.species in LARGE_BEAM_VALUES
          ? published('ASTM D3737 Table 2')
          : workedBack('F_{bx}, F_{by} and F_{t}'),
      ...(knots && { 'd3737.knotMean': NO_SURVEY, 'd3737.knotSpread': NO_SURVEY }),
    },
  };
}

/** The species' best grade, held to the slope and the tension strength of a 24F beam's face. */
function tensionGrade(prefix: string, species: Species, best: Grade): Grade {
  const qualified = estimated('1.67 × 2400 psi in tension, the least that qualifies for 24F');
  return {
    ...best,
    id: `${prefix}-302-24`,
    description: `${SPECIES[species]}, tension lamination; otherwise as ${best.id}`,
    ...boardEstimates(27.6),
    d3737: { ...best.d3737, slopeOfGrain: 16, tensionLamination: true },
    origins: {
      ...best.origins,
      E: derived(`That of ${best.id} in ${TABLE_5B}`),
      'tension.characteristic': qualified,
      'd3737.slopeOfGrain': published('ASTM D3737 4.3.2.3'),
      'd3737.tensionLamination': derived('A 302 grade is graded to ASTM D3737 4.3'),
    },
  };
}

/** One grade for each row of Table 3, best first: its edge knots, and the knots that stand for Table 7. */
const E_RATED = [
  [E_RATED_INDICES[3], '1/6', 0.351],
  [E_RATED_INDICES[2], '1/6', 0.351],
  [E_RATED_INDICES[1], '1/4', 0.407],
  [E_RATED_INDICES[0], '1/2', 0.637],
] as const;

/** For a species of Table 2. The trade writes 2.1E6 for a modulus of 2.1 × 10⁶ psi and edge knots of 1/6 (A2.4). */
function eRatedGrades(group: SpeciesGroup): Grade[] {
  const denseE = LARGE_BEAM_VALUES[group.species]?.dense?.E;
  if (denseE === undefined) return [];
  return E_RATED.map(([[E, bendingIndex, compressionIndex], edge, knotShare]) => {
    const { edgeKnot, flatwise, compression } = E_RATED_FACTORS[edge];
    const Ft = (5 / 8) * bendingIndex * (1 - edgeKnot);
    return {
      id: `${group.prefix}-${E / 1e6}E${edge.slice(2)}`,
      description: `${titleOf(group)}, E-rated (sorted by stiffness), edge knots ${edge}`,
      E: stress(E),
      ...boardEstimates(stress(CHARACTERISTIC_TO_ALLOWABLE * Ft)),
      d3737: {
        // Lumber as stiff as the dense class bears like it, and the rest here like medium grain (6.2.6).
        ...acrossGrain(group, (E >= denseE && group.dense) || group.medium),
        bendingStressIndex: stress(bendingIndex),
        minStrengthRatio: flatwise,
        edgeStrengthRatio: (1 - edgeKnot) ** 2,
        maxEdgeKnot: edgeKnot,
        compressionStressIndex: stress(compressionIndex),
        compressionStrengthRatio: compression,
        compressionKnotMean: knotShare,
        compressionKnotSd: 0,
      },
      origins: E_RATED_ORIGINS,
    };
  });
}

/** As version 1 of the catalog had it: without 3 ft knots, and with DF-L1CL's slope read as 1:14. */
function earlierGrade(group: SpeciesGroup, row: VisualRow): Grade {
  const grade = visualGrade(group, row);
  const [name, , , slope, , , FcOfFour, FcOfTwo] = row;
  const { compressionKnotMean: _mean, compressionKnotSd: _sd, ...kept } = grade.d3737 ?? {};
  const misread = name === 'L1CL' ? { slopeOfGrain: 14, maxEdgeKnot: 0.31 } : undefined;
  const index = FcOfFour / slopeFactor(misread?.slopeOfGrain ?? slope, 'compression');
  const compression = {
    compressionStressIndex: stress(index),
    compressionStrengthRatio: FcOfTwo / index,
  };
  return { ...grade, d3737: { ...kept, ...misread, ...compression } };
}

/** The species of Table 2 also get a tension lamination. */
function visualGrades(group: SpeciesGroup, build: typeof visualGrade): Grade[] {
  const grades = group.rows.map((row) => build(group, row));
  const best = group.species in LARGE_BEAM_VALUES ? grades.slice(0, 1) : [];
  return [...best.map((grade) => tensionGrade(group.prefix, group.species, grade)), ...grades];
}

export const NORTH_AMERICAN_FAMILIES: readonly GradeFamily[] = SPECIES_GROUPS.map((group) => ({
  title: titleOf(group),
  grades: [...visualGrades(group, visualGrade), ...eRatedGrades(group)],
  earlier: visualGrades(group, earlierGrade),
}));

const GRADES = NORTH_AMERICAN_FAMILIES.flatMap(({ grades }) => grades);

function preset(
  combination: ApproximatedCombination,
  variant: string,
  faces: TensionLaminations,
): Preset {
  const name = `${combination.name} type`;
  const zones = combination.zones.map(([grade, laminations]) => ({ grade, laminations }));
  const design: Design = {
    name,
    width: 130.175,
    laminationThickness: 38.1,
    span: 12_192,
    loading: 'uniform',
    zones,
    grades: GRADES.filter(({ id }) => zones.some((zone) => zone.grade === id)),
    d3737: { tensionLaminations: faces },
  };
  const source = 'An approximation of the Douglas fir combination, not its certified layup';
  const meaning =
    '24F is an allowable bending stress of 2,400 psi, and V is visually graded lumber. V4 is unbalanced: its best laminations are at the bottom, for simple spans. V8 is balanced: it has them at both faces, for cantilevers and continuous beams.';
  return { name, variant, group: 'North America, ASTM D3737', meaning, source, design };
}

export const NORTH_AMERICAN_PRESETS: readonly Preset[] = [
  preset(V4, 'Douglas fir, unbalanced', 'bottom'),
  preset(V8, 'Douglas fir, balanced', 'both'),
];
