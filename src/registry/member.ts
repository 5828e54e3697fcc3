import type { Declared } from '../core/contracts/declaration';
import type {
  MemberCheck,
  Product,
  Residual,
  Unchecked,
  Utilization,
} from '../core/contracts/design-code';
import { validValue } from '../core/field';
import { formatPercent } from '../core/format';
import type { Layup } from '../core/layup';
import {
  CHECK_NAMES,
  MEMBER_FIELDS,
  PRELIMINARY,
  type CheckKey,
  type Member,
} from '../core/member/fields';
import { Worksheet } from '../core/working/worksheet';
import { mostBy } from '../core/numbers';
import { weightAndPrice } from '../core/weight-and-price';
import {
  dimensions,
  fromDesign,
  fromStep,
  given,
  info,
  notApplicable,
  type Term,
} from '../core/working/build';
import { detailOf } from '../core/working/detail';
import type { Detail, NotApplicable } from '../core/working/types';
import type { Declarations } from './declarations';
import { CODE_FIELD, DESIGN_CODES, type RegisteredCode } from './design-codes';
import { hasLoads, memberProblem, readMember } from './member-settings';
import { byStandard } from './standards';

const CHECKS = new Map(
  byStandard(
    import.meta.glob<MemberCheck>('../standards/*/member.ts', { eager: true, import: 'default' }),
  ).map(([{ key }, check]) => [key, check]),
);

/** Below this span over depth, beam theory does not hold. */
export const LEAST_SPAN_TO_DEPTH = 3;

/** These qualify a name that the beam may be sold under. The check rests on the values alone. */
const OF_THE_NAME: readonly string[] = ['class-partly-met', 'above-published'];

export interface CheckedMember {
  readonly status: 'ok';
  readonly code: string;
  readonly passes: boolean;
  readonly governing: CheckKey;
  readonly utilization: Utilization;
  /** In mm, with creep. */
  readonly finalDeflection: number;
  readonly residual?: Residual;
  readonly detail: Detail;
}

export type MemberOutcome = CheckedMember | Unchecked;

export type MemberResult = MemberOutcome & {
  readonly display: {
    readonly declarations: Declarations;
    /** The key of the standard whose values are handed over unless the user picks another. */
    readonly standard?: string;
  };
};

export function productsOf(code: RegisteredCode): readonly Product[] {
  return CHECKS.get(code.standard)?.products ?? [];
}

function deadLoad(layup: Layup, declared: Declared, member: Member, sheet: Worksheet): Term {
  const carried = fromDesign('G_{k}', member.permanent, 'lineLoad');
  if (!member.selfWeight) return carried;
  const { density } = declared.values;
  const boards = weightAndPrice(layup);
  const origin = boards.estimated ? 'estimated' : 'calculated';
  const own = sheet.calculate(
    ['self-weight', 'The beam’s own weight', 'g', 'lineLoad'],
    'Beam theory',
    'rho * 9.81 / 10^9 * b * h',
    {
      rho: density
        ? fromStep(density)
        : given('ρ', boards.density, 'density', origin, 'The mean over the laminations'),
      b: fromDesign('b', declared.width, 'length'),
      h: fromDesign('h', layup.depth, 'length'),
    },
    { units: 'SI' },
  );
  // An estimate of the small self-weight would otherwise flag every value after it.
  return sheet.calculate(
    ['dead-load', 'Dead load', 'G', 'lineLoad'],
    'Beam theory',
    'carried + own',
    { carried, own: { ...own, estimated: false } },
  );
}

/** Checks a beam of the layup's depth and span that has the declared values and width. */
export function checkDeclared(
  layup: Layup,
  declared: Declared | NotApplicable,
  code: RegisteredCode,
): MemberOutcome {
  if (declared.status !== 'ok') return notApplicable(declared.reason, declared.missing);
  if (layup.span < LEAST_SPAN_TO_DEPTH * layup.depth) {
    return notApplicable(
      `The check needs a span of at least ${LEAST_SPAN_TO_DEPTH} times the depth.`,
    );
  }
  const member = readMember(layup.design, code);
  if (member.bearing >= layup.span) return notApplicable('The supports are as long as the span.');
  const sheet = new Worksheet();
  sheet.begin('Loads');
  const beam = {
    layup,
    declared,
    member,
    ...dimensions({ ...layup, width: declared.width }, 'b', 'h', 'L'),
    G: deadLoad(layup, declared, member, sheet),
    Q: fromDesign('Q', member.variable, 'lineLoad'),
  };
  const checked = CHECKS.get(code.standard)?.check(beam, sheet);
  if (checked?.status !== 'ok') return checked ?? notApplicable(`${code.title} has no check.`);
  const used = Object.entries(checked.utilization).map(
    ([key, { value }]) => [key as CheckKey, value as number] as const,
  );
  const [governing, highest] = mostBy(used, ([, value]) => value);
  const values = Object.values(declared.values);
  const warnings = declared.warnings.filter(
    (note) => !('code' in note && OF_THE_NAME.includes(note.code)),
  );
  return {
    status: 'ok',
    code: code.code,
    passes: highest <= 1,
    governing,
    utilization: Object.fromEntries(used) as unknown as Utilization,
    finalDeflection: checked.sag,
    residual: checked.residual,
    detail: detailOf({
      headline: governing,
      summary: used.map(([key]) => key),
      governs: `${CHECK_NAMES[governing]} governs, at ${formatPercent(highest, 1)}.`,
      groups: [...sheet.groups, { title: `Values by ${declared.standard}`, steps: values }],

      notes: [...checked.notes, ...warnings, info(declared.basis), info(PRELIMINARY)],
    }),
  };
}

/** The design's own code, or else the first under which the layup has values. */
export function codeFor({ design }: Layup, declarations: Declarations): RegisteredCode | undefined {
  const chosen = validValue(design, CODE_FIELD);
  return DESIGN_CODES.find(({ code, standard }) =>
    chosen ? code === chosen : declarations[standard]?.status === 'ok',
  );
}

function outcomeOf(layup: Layup, declarations: Declarations): MemberOutcome {
  const problem = memberProblem(layup.design);
  if (problem) return notApplicable(problem);
  if (!hasLoads(layup.design)) {
    const { permanent, variable } = MEMBER_FIELDS;
    return notApplicable(`The design has no loads: ${permanent.path} and ${variable.path}.`);
  }
  const code = codeFor(layup, declarations);
  const declared = code && declarations[code.standard];
  if (declared) return checkDeclared(layup, declared, code);
  const reasons = DESIGN_CODES.map(({ standard }) => declarations[standard]).flatMap((one) =>
    one && one.status !== 'ok' ? one.reason : [],
  );
  const titles = DESIGN_CODES.map(({ title }) => title).join(' or ');
  return notApplicable(`This layup has no values for a check by ${titles}. ${reasons.join(' ')}`);
}

/** `member` in the result. */
export function checkMember(layup: Layup, declarations: Declarations): MemberResult {
  const standard = [codeFor(layup, declarations)?.standard, ...Object.keys(declarations)].find(
    (key) => key !== undefined && declarations[key]?.status === 'ok',
  );
  return { ...outcomeOf(layup, declarations), display: { declarations, standard } };
}
