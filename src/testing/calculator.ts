const { min, max, sqrt, exp, log: ln, abs, floor, ceil, round } = Math;
const FUNCTIONS = { min, max, sqrt, exp, ln, abs, floor, ceil, round, vert: abs };

/** Works out a line of typeset numbers as a reader would, from its TeX alone. */
function calculateTex(tex: string): number {
  const tokens = tex
    .replace(/\\,|\\ |\\(mathopen|mathclose|bigg[lr]|allowbreak|displaystyle)/g, '')
    .replace(/\{\\times\}/g, '\\times')
    .replace(/\\operatorname\{(\w+)\}/g, ' $1 ')
    .replace(/\\l(vert|floor|ceil)/g, ' $1(')
    .replace(/\\r(vert|floor|ceil)/g, ')')
    .replace(/\\/g, ' ')
    .replace(/\{/g, '(')
    .replace(/\}/g, ')')
    .match(/[\d.]+|[a-z]+|\S/g);
  const take = (token: string) => tokens[0] === token && Boolean(tokens.shift());
  const bracketed = (): number[] => {
    if (!take('(')) throw new Error(`A bracket is missing in ${tex}`);
    const values = [sum()];
    while (take(',')) values.push(sum());
    if (!take(')')) throw new Error(`A bracket is not closed in ${tex}`);
    return values;
  };
  const atom = (): number => {
    if (tokens[0] === '(') return bracketed()[0];
    const token = tokens.shift();
    if (token === 'frac') return bracketed()[0] / bracketed()[0];
    return token in FUNCTIONS ? FUNCTIONS[token](...bracketed()) : Number(token);
  };
  const power = (): number => {
    const base = atom();
    return take('^') ? base ** bracketed()[0] : base;
  };
  const product = (): number => {
    let value = power();
    for (;;) {
      if (take('times')) value *= power();
      else if (take('/')) value /= power();
      else return value;
    }
  };
  const sum = (): number => {
    let value = take('-') ? -product() : product();
    for (;;) {
      if (take('+')) value += product();
      else if (take('-')) value -= product();
      else return value;
    }
  };
  const value = sum();
  if (tokens.length > 0) throw new Error(`"${tokens[0]}" is left over in ${tex}`);
  return value;
}

/** How far a calculator is from the printed result, in halves of its last digit. */
export function calculatorError(numbers: string, result: string): number {
  const [printed] = result.split(/ = |\\text/);
  const [digits, scale] = printed.split('{\\times}');
  const decimals = digits.trim().split('.')[1]?.length ?? 0;
  const lastDigit = 10 ** -decimals * (scale ? calculateTex(scale) : 1);
  return abs(calculateTex(numbers) - calculateTex(printed)) / (lastDigit / 2);
}
