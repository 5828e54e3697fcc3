import {
  choiceField,
  numberField,
  validValue,
  valueAt,
  withValueAt,
  type Field,
  type NumberField,
} from '../../../core/field';
import { mapValues } from '../../../core/lists';
import type { Quantity } from '../../../core/units';
import { gradeField } from '../../grade-inputs';
import { LARGE_BEAM_VALUES, type E_RATED_FACTORS, type Growth } from '../tables/factors';
import type { D3737Inputs, Species } from '../inputs';

const BASES = ['table-2', 'clear-wood', 'e-rated'] as const;

export type Basis = (typeof BASES)[number];

/** What a grade is built from by Sections 6 and 7 of ASTM D3737. */
export interface Recipe {
  readonly basis: Basis;
  readonly growth: Growth;
  readonly edge: keyof typeof E_RATED_FACTORS;
  /** Inputs that pass into the grade as they are. */
  readonly d3737: D3737Inputs & { readonly species: Species };
  /** By the path of a field of RECIPE_FIELDS. */
  readonly values?: Readonly<Record<string, number>>;
}

const ENTRIES = {
  rupture: ['Mean modulus of rupture', 'stress', [15, 150], 'MOR'],
  ruptureSd: ['Standard deviation in bending', 'stress', [0, 40], 's'],
  clearE: ['Mean clear-wood modulus', 'modulus', [2000, 25_000], 'E_{clear}'],
  crushing: ['Mean crushing strength', 'stress', [5, 80], 'f_{c}'],
  crushingSd: ['Standard deviation in crushing', 'stress', [0, 20], 's'],
  shear: ['Mean shear strength', 'smallStress', [1, 25], 'f_{v}'],
  shearSd: ['Standard deviation in shear', 'smallStress', [0, 6], 's'],
  gravity: ['Mean green specific gravity', 'ratio', [0.28, 1], 'SG'],
  weighedDensity: ['Density of the lightest piece', 'density', [200, 1500], 'ρ'],
  weighedMoisture: ['Moisture content when weighed', 'share', [0.04, 0.3], 'M'],
  ratedE: ['Mean long-span modulus', 'modulus', [5000, 25_000], 'LSE'],
  speciesE: ['Mean modulus of the species', 'modulus', [3000, 25_000], 'E_{species}'],
  denseE: ['Mean modulus of its dense class', 'modulus', [3000, 25_000], 'E_{dense}'],
  beams: ['Beams tested', 'count', [3, 10_000], 'n'],
  beamShear: ['Mean shear strength of the beams', 'smallStress', [0.5, 20], 'f_{v}'],
  beamShearCov: ['Scatter of that strength', 'share', [0.01, 0.5], 'COV'],
} satisfies Record<string, [label: string, Quantity, range: [number, number], symbol: string]>;

const EXTRAS: Partial<Record<RecipeKey, Pick<NumberField, 'help' | 'integer'>>> = {
  ratedE: { help: 'Table 3 starts at 1.6 × 10⁶ psi (11,032 MPa).' },
  speciesE: { help: 'Long-span. With the specific gravity, it gives the bearing index (6.2.6).' },
  beams: { integer: true },
};

export const RECIPE_FIELDS = mapValues(ENTRIES, ([label, quantity, range, symbol], key) =>
  numberField(`values.${key}`, label, quantity, range, { symbol, ...EXTRAS[key] }),
);

export type RecipeKey = keyof typeof ENTRIES;

export interface RecipeSection {
  readonly title: string;
  readonly help?: string;
  readonly needed: readonly Field[];
  readonly optional: readonly Field[];
  /** Its values can be taken from an existing grade. */
  readonly copyable?: boolean;
}

const GROWTH: Record<Growth, string> = {
  coarse: 'Coarse grain',
  medium: 'Medium grain',
  close: 'Close grain',
  dense: 'Dense',
};

const EDGES = { '1/6': '1/6', '1/4': '1/4', '1/2': '1/2' };

const passed = (...keys: readonly (keyof D3737Inputs)[]): Field[] =>
  keys.map((key) => gradeField(`d3737.${key}`));

const own = (...keys: readonly RecipeKey[]): Field[] => keys.map((key) => RECIPE_FIELDS[key]);

function only(field: Field, values: readonly string[]): Field {
  if (field.kind !== 'choice') return field;
  return { ...field, choices: field.choices.filter((choice) => values.includes(choice.value)) };
}

function woodSection({ basis, d3737: { species } }: Recipe): RecipeSection {
  const speciesField = gradeField('d3737.species');
  const growth = choiceField('growth', 'Growth class', GROWTH);
  const tabulated = LARGE_BEAM_VALUES[species];
  if (basis === 'e-rated') {
    const help = 'The share of the cross-section that knots at an edge may take (A2.3).';
    const needed = [speciesField, ...own('ratedE'), choiceField('edge', 'Edge knots', EDGES, help)];
    return { title: 'Lumber', needed, optional: tabulated ? [] : own('speciesE', 'denseE') };
  }
  const needed =
    basis === 'table-2'
      ? [
          only(speciesField, Object.keys(LARGE_BEAM_VALUES)),
          only(growth, Object.keys(tabulated ?? {})),
        ]
      : [speciesField, growth];
  return { title: 'Lumber', needed, optional: [] };
}

const VISUAL_LIMITS: RecipeSection = {
  title: 'Grading rule',
  copyable: true,
  help: 'Strength ratios follow from the rule’s knot sizes by ASTM D245.',
  needed: [
    ...passed('minStrengthRatio', 'edgeStrengthRatio', 'maxEdgeKnot'),
    { ...gradeField('d3737.slopeOfGrain'), help: 'The n of the steepest slope allowed, 1:n.' },
  ],
  optional: passed('compressionStrengthRatio'),
};

function clearWoodSection(basis: Basis): RecipeSection {
  return {
    title: 'Clear wood',
    help: 'Small, clear, green specimens, as in ASTM D2555. Each property left out switches off only the values that need it.',
    needed: basis === 'clear-wood' ? own('rupture', 'ruptureSd', 'clearE') : [],
    optional: [
      ...(basis === 'e-rated' ? [] : own('crushing', 'crushingSd')),
      ...own('shear', 'shearSd', 'gravity'),
    ],
  };
}

const WEIGHING: RecipeSection = {
  title: 'Dense by weighing',
  help: 'Instead of counting growth rings, you may show by weighing that the lumber is dense (6.1.6.3).',
  needed: [],
  optional: own('weighedDensity', 'weighedMoisture'),
};

const mayBeWeighed = ({ basis, growth }: Recipe): boolean =>
  basis !== 'e-rated' && growth === 'dense';

export const isWeighed = (recipe: Recipe): boolean =>
  mayBeWeighed(recipe) && WEIGHING.optional.some(({ path }) => valueAt(recipe, path) !== undefined);

/** The form of a recipe. */
export function recipeSections(recipe: Recipe): RecipeSection[] {
  return [
    woodSection(recipe),
    ...(recipe.basis === 'e-rated' ? [] : [VISUAL_LIMITS]),
    clearWoodSection(recipe.basis),
    ...(mayBeWeighed(recipe) ? [WEIGHING] : []),
    { title: 'Edges', needed: [], optional: passed('wane', 'unbondedEdgeJoints') },
    {
      title: 'Shear tests of beams',
      help: 'Full-size beams that broke in shear (6.1.5.1).',
      needed: [],
      optional: own('beams', 'beamShear', 'beamShearCov'),
    },
  ];
}

const TOGETHER = [
  own('crushing', 'crushingSd'),
  own('shear', 'shearSd'),
  own('beams', 'beamShear', 'beamShearCov'),
];

/** Fields still to fill: the needed ones, and the rest of any set that is partly given. */
export function unfilledFields(recipe: Recipe): Field[] {
  const isEmpty = (field: Field): boolean => valueAt(recipe, field.path) === undefined;
  const begun = [
    ...TOGETHER.filter((set) => !set.every(isEmpty)).flat(),
    ...(isWeighed(recipe) ? [...WEIGHING.optional, ...own('gravity')] : []),
  ];
  return recipeSections(recipe)
    .flatMap(({ needed, optional }) => [
      ...needed,
      ...optional.filter((one) => begun.includes(one)),
    ])
    .filter(isEmpty);
}

/** Table 2 has few species and classes: another choice falls back to one that it lists. */
export function withinTables(recipe: Recipe): Recipe {
  if (recipe.basis !== 'table-2') return recipe;
  const species = recipe.d3737.species in LARGE_BEAM_VALUES ? recipe.d3737.species : 'douglas-fir';
  const growth = LARGE_BEAM_VALUES[species]?.[recipe.growth] ? recipe.growth : 'medium';
  return { ...recipe, growth, d3737: { ...recipe.d3737, species } };
}

const FIRST_RECIPE: Recipe = {
  basis: 'table-2',
  growth: 'medium',
  edge: '1/6',
  d3737: { species: 'douglas-fir' },
};

/** The entries of a stored form that fit their fields, also of the bases that are not chosen. */
export function validRecipe(stored: object): Recipe {
  const fields = BASES.flatMap((basis) => recipeSections({ ...FIRST_RECIPE, basis })).flatMap(
    ({ needed, optional }) => [...needed, ...optional],
  );
  const basis = BASES.find((one) => one === valueAt(stored, 'basis')) ?? FIRST_RECIPE.basis;
  let recipe: Recipe = { ...FIRST_RECIPE, basis };
  for (const field of [...fields, ...Object.values(RECIPE_FIELDS)]) {
    const entry = validValue(stored, field);
    if (entry !== undefined) recipe = withValueAt(recipe, field.path, entry);
  }
  return withinTables(recipe);
}
