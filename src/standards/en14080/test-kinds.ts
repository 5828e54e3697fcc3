import type { Setting, TestKind, TestKinds } from '../../core/contracts/test-kind';
import { choiceField, flagField, numberField } from '../../core/field';
import { GLOBAL } from '../../core/test-data/headings';
import {
  BENDING_STRENGTH,
  DENSITY,
  jointStrength,
  MODULUS_OF_ELASTICITY,
  MOISTURE,
  required,
  TENSION_STRENGTH,
  THICKNESS,
  WIDTH,
} from '../../core/test-data/measures';
import { BASIS, GRADE_TAG, testLength, unless } from '../../core/test-data/settings';
import { offerForWeakJoints } from './testing/weak-joints';

/** The fewest boards of a growth area (ISO/TR 19623 4.2.1), and the fewest joints (4.3.2). */
export const FEWEST = { boards: 40, joints: 30 } as const;

const BOARD_WIDTH: Setting = {
  field: numberField('width', 'Board width', 'length', [30, 400], {
    help: 'Strength is adjusted to 150\u00a0mm.',
  }),
  applies: unless('width'),
};

const BOARD_SETTINGS: readonly Setting[] = [
  {
    field: numberField('moisture', 'Moisture content', 'share', [0.05, 0.6], {
      help: 'Adjusts modulus and density to 12\u00a0%. Empty: they are used as they are.',
    }),
    applies: (_, mapped) =>
      !mapped.includes('moisture') && (mapped.includes('E') || mapped.includes('density')),
  },
  {
    field: choiceField(
      'modulus',
      'Kind of modulus',
      { direct: 'Tension, or local in bending', global: 'Global in bending' },
      'Local is measured between the loads, and global over the whole span.',
    ),
    initial: 'direct',
    fromHeading: {
      role: 'E',
      read: (words) =>
        GLOBAL.test(words) ? 'global' : /\blo[ck]/.test(words) ? 'direct' : undefined,
    },
    applies: (_, mapped) => mapped.includes('E'),
  },
  BASIS,
  {
    field: flagField(
      'withoutPenalty',
      'Leave out the sampling penalty',
      'Only if a classification report for this grade already exists.',
    ),
  },
];

const BOARD_MEASURES = [MODULUS_OF_ELASTICITY, DENSITY, MOISTURE, WIDTH];

const BOARDS: TestKind = {
  title: 'Boards',
  gives: 'grade',
  order: 1,
  purpose:
    'Tension strength, stiffness and density of your boards, the T-class they reach, and a grade.',
  needs: `One row for each board tested in tension or bending: at least ${FEWEST.boards}, or ${FEWEST.boards} from each growth area.`,
  measures: [required(TENSION_STRENGTH), ...BOARD_MEASURES],
  tags: [
    {
      key: 'area',
      label: 'Growth area',
      help: 'More areas mean a smaller sampling penalty.',
      headings: [/growth|region|origin|herkunft|provenance|^source$|^area$/],
    },
    GRADE_TAG,
  ],
  settings: [
    BOARD_WIDTH,
    testLength('Between the grips. Strength is adjusted to 2000\u00a0mm.'),
    ...BOARD_SETTINGS,
  ],
  offer: offerForWeakJoints,
  modeHelp: 'From bending tests, the tension strength can only be estimated.',
  modes: {
    tension: {},
    bending: {
      measures: [required(BENDING_STRENGTH), ...BOARD_MEASURES, THICKNESS],
      settings: [
        {
          field: choiceField('orientation', 'The boards were bent', {
            edgewise: 'On edge',
            flatwise: 'Flat',
          }),
        },
        BOARD_WIDTH,
        {
          field: numberField('thickness', 'Thickness', 'length', [3, 400]),
          applies: ({ orientation, given }, mapped) =>
            !mapped.includes('thickness') && (orientation === 'flatwise' || given === 'load'),
        },
        ...BOARD_SETTINGS,
      ],
    },
  },
};

const FINGER_JOINTS: TestKind = {
  title: 'Finger joints',
  gives: 'grade',
  order: 2,
  purpose: 'The characteristic joint strength f_{m,j,k} of your line, for any grade.',
  needs: `One row for each joint: at least ${FEWEST.joints}.`,
  measures: [required(jointStrength(BENDING_STRENGTH)), MODULUS_OF_ELASTICITY, DENSITY],
  tags: [GRADE_TAG],
  settings: [BASIS],
  specimen: 'joint',
  modeHelp: 'Bending is flatwise. Tension results are multiplied by 1.4.',
  modes: {
    bending: {},
    tension: {
      measures: [required(jointStrength(TENSION_STRENGTH)), MODULUS_OF_ELASTICITY, DENSITY],
    },
  },
};

const FOR_COMBINED = 'For combined glulam, if tested. Empty: that of the weakest zone.';

export const beamSettings: readonly Setting[] = [
  {
    field: numberField('ft0gk', 'Glulam tension strength', 'stress', [1, 100], {
      symbol: 'f_{t,0,g,k}',
      help: FOR_COMBINED,
    }),
  },
  {
    field: numberField('fc0gk', 'Glulam compression strength', 'stress', [1, 100], {
      symbol: 'f_{c,0,g,k}',
      help: FOR_COMBINED,
    }),
  },
];

export const testKinds: TestKinds = { boards: BOARDS, 'finger-joints': FINGER_JOINTS };
