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
