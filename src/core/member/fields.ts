import { addedLater, choiceField, flagField, numberField, type Field } from '../field';

const LOAD_KINDS = {
  floor: 'Floor: homes, offices',
  storage: 'Storage',
  snow: 'Snow',
  'mountain-snow': 'Snow: Nordic, or above 1000 m',
  roof: 'Roof: access for repair only',
};

export type LoadKind = keyof typeof LOAD_KINDS;

export const MEMBER_DEFAULTS = {
  /** In N/mm, without the beam's own weight. */
  permanent: 0,
  variable: 0,
  load: 'floor' as LoadKind,
  serviceClass: 1,
  /** The top edge is held sideways along the whole span. */
  braced: false,
  /** The length of each support. */
  bearing: 100,
  selfWeight: true,
  fireMinutes: 0,
};

/** The loads and supports of a simply supported beam, with the defaults filled in. */
export interface Member extends Readonly<typeof MEMBER_DEFAULTS> {
  /** n of L/n, for the final deflection. Its default is the design code's. */
  readonly deflectionLimit: number;
}

const whole = { integer: true };

export const MEMBER_FIELDS = {
  permanent: addedLater(numberField('member.permanent', 'Dead load', 'lineLoad', [0, 10_000])),
  variable: addedLater(numberField('member.variable', 'Live load', 'lineLoad', [0, 10_000])),
  load: addedLater(choiceField('member.load', 'Kind of live load', LOAD_KINDS)),
  serviceClass: addedLater(
    numberField('member.serviceClass', 'Service class', 'count', [1, 3], whole),
  ),
  braced: addedLater(flagField('member.braced', 'Top edge held by a deck')),
  bearing: addedLater(numberField('member.bearing', 'Bearing length', 'length', [10, 2000])),
  deflectionLimit: addedLater(
    numberField('member.deflectionLimit', 'Deflection limit, span over', 'count', [20, 5000]),
  ),
  selfWeight: addedLater(flagField('member.selfWeight', 'Add the beam’s own weight')),
  fireMinutes: addedLater(numberField('member.fireMinutes', 'Fire', 'count', [0, 240])),
} satisfies Record<keyof Member, Field>;

/** Present: the loads are entered per area. The file still holds them per length. */
export const SPACING_FIELD = addedLater(
  numberField('member.spacing', 'Beam spacing', 'span', [100, 30_000]),
);

export const CHECK_NAMES = {
  bending: 'Bending',
  shear: 'Shear',
  bearing: 'Bearing',
  deflection: 'Deflection',
  fire: 'Fire',
} as const;

export type CheckKey = keyof typeof CHECK_NAMES;

export const PRELIMINARY =
  'A preliminary sizing of a straight, simply supported beam under uniform load. It does not replace the design by an engineer.';
