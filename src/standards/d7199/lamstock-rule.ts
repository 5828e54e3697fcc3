import { InputError } from '../../core/input-error';
import { mapValues } from '../../core/lists';
import { isJsonObject } from '../../core/validation/json-value';
import {
  closedBlock,
  fieldRule,
  oneOf,
  optional,
  problemWith,
  refuse,
  withAdvice,
  type Rule,
} from '../../core/validation/rules';
import {
  correlationMatrix,
  correlationPairs,
  parameterFields,
  TEST_LENGTH_FIELD,
  VARIABLE_FIELDS,
  type Correlation,
  type VariableName,
} from './inputs';

/** A file written by hand is refused with a shape to copy. */
const EXAMPLES: Readonly<Record<VariableName, { mean: number; scale: number }>> = {
  E: { mean: 11_000, scale: 11_600 },
  UTS: { mean: 30, scale: 32 },
  UCS: { mean: 35, scale: 37 },
  m: { mean: 0.1, scale: 0.11 },
  fingerJoint: { mean: 36, scale: 38 },
};

function shapesOf(name: VariableName): string {
  const { mean, scale } = EXAMPLES[name];
  const none = name === 'fingerJoint' ? ' Leave it out for no joints.' : '';
  return `Write a number such as ${mean}, or {"distribution": "normal", "mean": ${mean}, "cov": 0.15}, or the same with "lognormal", or {"distribution": "weibull", "shape": 8, "scale": ${scale}, "location": 0}.${none}`;
}

const DISTRIBUTIONS = ['normal', 'lognormal', 'weibull'] as const;

function distributionRule(name: VariableName): Rule {
  const distribution = oneOf(DISTRIBUTIONS);
  return (value, path, unknownPaths) => {
    if (!isJsonObject(value)) return refuse(path, 'a number or a distribution', value);
    distribution(value.distribution, `${path}.distribution`, unknownPaths);
    const kind = value.distribution as (typeof DISTRIBUTIONS)[number];
    const parameters = mapValues(parameterFields(name, kind), fieldRule);
    // A Weibull location that is absent or null counts as 0.
    const filled = kind === 'weibull' ? { ...value, location: value.location ?? 0 } : value;
    closedBlock({ distribution, ...parameters })(filled, path, unknownPaths);
  };
}

function variableRule(name: VariableName): Rule {
  const fixed = fieldRule(VARIABLE_FIELDS[name]);
  const scattered = distributionRule(name);
  return (value, ...rest) => {
    // Where the shape is right and only a number is off, examples would bury the fault.
    const rule =
      typeof value === 'number'
        ? fixed
        : hasShape(name, value)
          ? scattered
          : withAdvice(scattered, shapesOf(name));
    rule(value, ...rest);
  };
}

function hasShape(name: VariableName, value: unknown): boolean {
  if (!isJsonObject(value)) return false;
  const kind = DISTRIBUTIONS.find((one) => one === value.distribution);
  const keys = kind ? ['distribution', ...Object.keys(parameterFields(name, kind))] : [];
  return kind !== undefined && Object.keys(value).every((key) => keys.includes(key));
}

const isTriple = (value: unknown): value is unknown[] => Array.isArray(value) && value.length === 3;
const isMatrix = (value: unknown): value is Correlation =>
  isTriple(value) && value.every((row) => isTriple(row) && row.every(Number.isFinite));

const correlationRule: Rule = (matrix, path) => {
  const example = 'such as [[1, 0.8, 0.4], [0.8, 1, 0.5], [0.4, 0.5, 1]]';
  if (!isMatrix(matrix)) {
    throw new InputError(
      `${path} must be 3 rows of 3 numbers, in the order E, UTS, UCS, ${example}.`,
    );
  }
  const [a, b, c] = correlationPairs(matrix);
  const mirrored = correlationMatrix(a, b, c).flat();
  if (matrix.flat().some((entry, index) => Math.abs(entry - (mirrored[index] ?? 0)) > 1e-9)) {
    throw new InputError(`${path} must be symmetric, with 1 on its diagonal, ${example}.`);
  }
  // Sylvester's criterion: every leading minor must be positive.
  if (1 - a * a < 1e-9 || 1 + 2 * a * b * c - a * a - b * b - c * c < 1e-9) {
    throw new InputError(
      `${path} is not positive definite: correlations of ${a} (E with UTS), ${b} (E with UCS) and ${c} (UTS with UCS) cannot hold together.`,
    );
  }
};

const parts = closedBlock({
  testLength: optional(fieldRule(TEST_LENGTH_FIELD)),
  E: variableRule('E'),
  UTS: variableRule('UTS'),
  UCS: variableRule('UCS'),
  m: variableRule('m'),
  fingerJoint: optional(variableRule('fingerJoint')),
  correlation: optional(correlationRule),
});

export const LAMSTOCK_RULE: Rule = (value, path, unknownPaths) => {
  if (isJsonObject(value)) return parts(value, path, unknownPaths);
  refuse(path, 'a block such as {"E": 11000, "UTS": 30, "UCS": 35, "m": 0.1}', value);
};

/** What is wrong with a lamstock block, naming the field; nothing if it is a sound `Lamstock`. */
export function lamstockProblem(lamstock: unknown): string | undefined {
  return problemWith(LAMSTOCK_RULE, lamstock, 'lamstock', []);
}
