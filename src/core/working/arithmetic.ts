import jsep from 'jsep';

/** The arithmetic of a working step, as a tree: typeset by the views, recalculated by the tests. */
export type Formula =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'input'; readonly key: string }
  | { readonly kind: 'negate'; readonly operand: Formula }
  | {
      readonly kind: 'binary';
      readonly operator: string;
      readonly left: Formula;
      readonly right: Formula;
    }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Formula[] };

jsep.addBinaryOp('^', 11, true);

function convert(expression: jsep.Expression): Formula {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal':
      return { kind: 'number', value: Number(node.value) };
    case 'Identifier':
      return { kind: 'input', key: node.name };
    case 'UnaryExpression':
      return { kind: 'negate', operand: convert(node.argument) };
    case 'BinaryExpression':
      return {
        kind: 'binary',
        operator: node.operator,
        left: convert(node.left),
        right: convert(node.right),
      };
    case 'CallExpression':
      return {
        kind: 'call',
        name: (node.callee as jsep.Identifier).name,
        operands: node.arguments.map(convert),
      };
    default:
      throw new Error(`A formula cannot hold a ${node.type}.`);
  }
}

/** A leading minus binds tighter than ^, so write -(x^2) for the negative of a power. */
export function parseFormula(text: string): Formula {
  return convert(jsep(text));
}

export type Numbers<Key extends string = string> = Readonly<Record<Key, number>>;
type Calculation = (numbers: Numbers) => number;

type Operation = (...operands: number[]) => number;

const { min, max, sqrt, exp, log: ln, abs, floor, ceil, round } = Math;
const FUNCTIONS: Record<string, Operation> = { min, max, sqrt, exp, ln, abs, floor, ceil, round };

const OPERATORS: Readonly<Record<string, (a: Calculation, b: Calculation) => Calculation>> = {
  '+': (a, b) => (numbers) => a(numbers) + b(numbers),
  '-': (a, b) => (numbers) => a(numbers) - b(numbers),
  '*': (a, b) => (numbers) => a(numbers) * b(numbers),
  '/': (a, b) => (numbers) => a(numbers) / b(numbers),
  '^': (a, b) => (numbers) => a(numbers) ** b(numbers),
};

function lacking(what: string): never {
  throw new Error(`A formula names "${what}", which it was not given.`);
}

export function compile(node: Formula): Calculation {
  switch (node.kind) {
    case 'number':
      return () => node.value;
    case 'input':
      return (numbers) => numbers[node.key] ?? lacking(node.key);
    case 'negate': {
      const operand = compile(node.operand);
      return (numbers) => -operand(numbers);
    }
    case 'binary': {
      const combine = OPERATORS[node.operator] ?? lacking(node.operator);
      return combine(compile(node.left), compile(node.right));
    }
    case 'call': {
      const apply = FUNCTIONS[node.name] ?? lacking(node.name);
      const operands = node.operands.map(compile);
      // The usual call has two operands, and is spared a list.
      const [a, b] = operands;
      if (a && b && operands.length === 2) return (numbers) => apply(a(numbers), b(numbers));
      return (numbers) => apply(...operands.map((operand) => operand(numbers)));
    }
  }
}

const calculations = new Map<string, Calculation>();
/** A few texts hold a design's own numbers, so the cache must not grow without end. */
const MOST_KEPT = 2000;

/** The function that a formula's text describes. */
export function calculationOf(text: string): Calculation {
  const known = calculations.get(text);
  if (known) return known;
  if (calculations.size > MOST_KEPT) calculations.clear();
  const calculation = compile(parseFormula(text));
  calculations.set(text, calculation);
  return calculation;
}
