import type { Quantity } from '../units';
import { unitsOf, type ColumnUnit } from './column-units';

interface RoleBase {
  readonly key: string;
  readonly label: string;
  readonly help?: string;
  /** The method cannot run without this column, and a row without the value is skipped. */
  readonly required?: boolean;
  /** Headings that suggest this role, the most telling first. */
  readonly headings: readonly RegExp[];
}

/** A column of numbers that a method reads. */
export interface Measure extends RoleBase {
  readonly quantity: Quantity;
  /** Empty: the numbers are taken as they are. */
  readonly units: readonly ColumnUnit[];
  /** Where the median of a real sample lies, in held units; by dimension if there are two. */
  readonly usual: readonly [number, number];
  readonly allowZero?: boolean;
  /** Headings that are never suggested, and why they may be the wrong column. */
  readonly doubts?: readonly Doubt[];
  /** Headings that are suggested last, and why. */
  readonly cautions?: readonly Doubt[];
}

/** A column of names, such as the piece or the growth area. */
export type Tag = RoleBase;

type Doubt = readonly [RegExp, string];

const LOAD: Doubt = [/load|force|kraft|\blast\b|\b[fp] ?max/, 'looks like a load, not a stress'];
const BENDING: Doubt = [
  /\bmor\b|bend|bieg|\bf ?m\b/,
  'looks like a bending strength, which is well above the tension strength',
];
const TENSION: Doubt = [/\buts\b|tens|\bzug|\bf ?t\b/, 'looks like a tension strength'];
export const MODULUS_HEADING = /moe|modul(?!us of rupture)|stiff|^e\b/;
const MODULUS: Doubt = [MODULUS_HEADING, 'looks like a modulus'];
const PREDICTED: Doubt = [/model|predict/, 'looks like a prediction, not a test result'];

const STRENGTH_WORDS = /strength|festigkeit|r[eé]sistance|stress/;

export function strength(
  key: string,
  label: string,
  headings: readonly RegExp[],
  doubts: readonly Doubt[] = [],
): Measure {
  const units = unitsOf(['stress']).filter((unit) => unit.size < 1000);
  return {
    key,
    label,
    quantity: 'stress',
    units,
    usual: [8, 130],
    headings,
    doubts: [LOAD, MODULUS, ...doubts],
  };
}

export const TENSION_STRENGTH = strength(
  'tension',
  'Tension strength',
  [TENSION[0], STRENGTH_WORDS],
  [BENDING],
);

export const BENDING_STRENGTH = strength(
  'bending',
  'Bending strength',
  [BENDING[0], /rupture/, STRENGTH_WORDS],
  [TENSION, PREDICTED],
);

export const JOINT_STRENGTH = strength('strength', 'Joint strength', [
  /\bf ?[mt] ?j|joint str/,
  BENDING[0],
  TENSION[0],
  STRENGTH_WORDS,
]);

export const MODULUS_OF_ELASTICITY: Measure = {
  key: 'E',
  label: 'Modulus of elasticity',
  quantity: 'modulus',
  units: unitsOf(['stress']),
  usual: [4000, 28_000],
  headings: [/moe|\blse\b/, MODULUS[0], /\be\b|\be ?(vib|dyn|stat|t|0)/],
  doubts: [LOAD, PREDICTED],
  cautions: [
    [
      /dyn|vib|ultras/,
      'looks like a dynamic modulus, which often runs above that of a load test. It is used as it is',
    ],
  ],
};

export const DENSITY: Measure = {
  key: 'density',
  label: 'Density',
  quantity: 'density',
  units: unitsOf(['density']),
  usual: [250, 1100],
  headings: [/densi|dichte|\brho\b|ρ/],
};

const lengthUnits = (...labels: string[]): ColumnUnit[] =>
  unitsOf(['length']).filter((unit) => labels.includes(unit.label));

export const WIDTH: Measure = {
  key: 'width',
  label: 'Board width',
  help: 'Only if it varies; otherwise enter it in the next step.',
  quantity: 'length',
  units: lengthUnits('mm', 'cm', 'in'),
  usual: [55, 350],
  headings: [/width|breite|largeur/],
};

export const PIECE_LENGTH: Measure = {
  key: 'length',
  label: 'Piece length',
  help: 'Only if it varies; otherwise enter it in the next step.',
  quantity: 'span',
  units: unitsOf(['length']),
  usual: [1500, 9000],
  headings: [/length|länge|longueur/],
};

export const KNOT_POSITION: Measure = {
  key: 'position',
  label: 'Knot position',
  help: 'From the end of the piece.',
  quantity: 'span',
  units: unitsOf(['length']),
  usual: [600, 5000],
  allowZero: true,
  headings: [/pos|locat|distance|\bx\b/],
};

export const KNOT_SIZE: Measure = {
  key: 'size',
  label: 'Knot size',
  help: 'The width of the cross-section that the knot takes up.',
  quantity: 'length',
  units: [...lengthUnits('mm', 'cm', 'in'), ...unitsOf(['fraction'])],
  usual: [5, 70],
  allowZero: true,
  headings: [/size|diam|\bkar\b|größe/, /^knot$/],
};

/** The same for a knot given as a share of the width. */
export const USUAL_KNOT_SHARE = [0.03, 0.5] as const;

export function required<Role extends RoleBase>(role: Role): Role {
  return { ...role, required: true };
}
