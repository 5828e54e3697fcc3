import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtInGrade } from '../../catalog/grades';
import { resolveLayup } from '../../model/layup';
import { STANDARD_LAYUPS } from '../../model/standards/en14080-layups';
import { PSI } from '../../model/units';
import { bruteForce, everyStack, judgeStack } from '../../testing/brute-force';
import { stockedDesign, stockOf } from '../../testing/stocks';
import { narrowed, wholeBox } from './box';
import { elasticBounds } from './elastic-bounds';
import { optimize, tradeOff } from './optimize';
import { problemOf } from './problem';

const RUNS = 12;

const between = (min, max) => fc.integer({ min, max });
const rowsOf = (rows) => fc.shuffledSubarray(rows, { minLength: 2, maxLength: 4 });
const plain = (...ids) => ids.map((grade) => ({ grade }));
const joined = (grade, fingerJointStrength) => ({ grade, fingerJointStrength });
const classed = (...names) => fc.record({ class: fc.constantFrom(...names) });

const european = fc.oneof(
  rowsOf([
    ...plain('T8', 'T11', 'T13', 'T14', 'T18', 'T21', 'T22', 'T26', 'T30'),
    joined('T14', null),
  ]),
  // The rows of Tables 2 and 3 that route B misses or only just reaches.
  rowsOf([joined('T26', 48), joined('T18', 36), joined('T18', 32), joined('T11', 22)]),
  rowsOf([joined('T21', 35), joined('T21', 38), joined('T14', 28), joined('T11', 22)]),
);
const douglasFir = plain('DF-302-24', 'DF-L1', 'DF-L2D', 'DF-L2', 'DF-L3');
const american = fc.oneof(
  rowsOf(douglasFir),
  rowsOf(douglasFir.slice(1)).map((rows) => [douglasFir[0], ...rows.slice(0, 2)]),
  // Hem-Fir and Southern Pine have no knot data.
  rowsOf([...douglasFir, ...plain('HF-L3', 'HF-302-24', 'SP-N2M')]),
);

/** Grades that both EN 14080 and ASTM D3737 can judge. */
const BOTH = [
  ['T11', 'DF-L3'],
  ['T18', 'DF-L2'],
  ['T24', 'DF-302-24'],
].map(([boards, knots]) => ({
  ...builtInGrade(boards),
  id: `Both ${boards}`,
  d3737: builtInGrade(knots).d3737,
}));

const KINDS = {
  'an EN class': [
    european,
    classed('GL 20c', 'GL 24c', 'GL 26c', 'GL 28c', 'GL 30c', 'GL 32c', 'GL 24h', 'GL 28h'),
  ],
  'f_m,g,k and E': [
    european,
    fc.oneof(
      fc.record({ fmgk: between(18, 34) }),
      fc.record({ E0gmean: between(9000, 15_000) }),
      fc.record({ fmgk: between(18, 30), E0gmean: between(9000, 14_000) }),
      fc.record({ class: fc.constant('GL 28c'), fmgk: between(26, 30) }),
    ),
  ],
  'a stress class': [american, classed('16F-1.3E', '20F-1.5E', '24F-1.7E', '24F-1.8E', '26F-1.9E')],
  'F_bx and E_x': [
    american,
    fc.record({
      Fbx: between(1200, 2700).map((psi) => psi * PSI),
      Ex: fc.option(between(10_000, 13_500), { nil: undefined }),
    }),
  ],
  'an AS/NZS grade': [
    rowsOf(plain('AS-L8', 'AS-L10', 'AS-L12', 'AS-L13', 'AS-L15', 'AS-L17', 'AS-L18')),
    classed('GL10', 'GL12', 'GL13', 'GL15', 'GL17', 'GL18'),
  ],
  'values of two standards': [
    fc.constant(plain(...BOTH.map(({ id }) => id))),
    fc.record({ fmgk: between(20, 31), Fbx: between(9, 17) }),
  ],
};

/** Prices mostly rise with E, as real ones do, and are coarse enough to tie. */
function designs([rows, target], balanced, limited, laminations?) {
  const share = limited ? fc.constantFrom(0.15, 0.3, 0.4, 0.5, 0.75, 1) : fc.constant(undefined);
  return fc
    .record({
      rows,
      target,
      count: laminations ?? (balanced ? between(2, 20) : fc.constantFrom(3, 5, 8, 11)),
      extras: fc.array(fc.tuple(between(-2, 2), share), { minLength: 4, maxLength: 4 }),
      laminationThickness: fc.constantFrom(20, 38.1, 45),
    })
    .map(({ rows: all, target: asked, count, extras, laminationThickness }) => {
      const stock = all.slice(0, balanced || count < 6 ? 4 : 3).map((row, index) => {
        const { E } = builtInGrade(row.grade) ?? BOTH.find(({ id }) => id === row.grade);
        const [offset, maxShare] = extras[index];
        return { ...row, price: 20 * (Math.round(E / 1000) + offset), maxShare };
      });
      const extra = { laminationThickness, grades: BOTH };
      return stockedDesign(count, { target: asked, balanced, stock }, extra);
    });
}

/** The five lowest costs, of one layup for each set of rows that is cheaper than all its parts. */
function shortlistCosts(layups) {
  const bySet = new Map();
  for (const layup of layups.filter(({ meets }) => meets)) {
    const key = layup.rows.join();
    if (!(bySet.get(key)?.cost <= layup.cost)) bySet.set(key, layup);
  }
  const best = [...bySet.values()];
  const beats = (part, whole) =>
    part !== whole &&
    part.rows.every((row) => whole.rows.includes(row)) &&
    part.cost <= whole.cost + 1e-9;
  return best
    .filter((whole) => !best.some((part) => beats(part, whole)))
    .map(({ cost }) => cost)
    .sort((a, b) => a - b)
    .slice(0, 5);
}

function stackOf({ zones, optimize: { stock } }) {
  const rowOf = (zone) =>
    stock.findIndex(
      (item) => item.grade === zone.grade && item.fingerJointStrength === zone.fingerJointStrength,
    );
  return zones.map((zone) => [rowOf(zone), zone.laminations]);
}

const rounded = (costs) => costs.map((cost) => cost.toFixed(6));

function expectSameAsBruteForce(design) {
  const layups = bruteForce(design);
  const { shortlist, nearest } = optimize(design);
  expect(rounded(shortlist.map(({ cost }) => cost))).toEqual(rounded(shortlistCosts(layups)));
  for (const answer of shortlist) {
    expect(judgeStack(design, stackOf(answer.design))).toMatchObject({
      meets: true,
      cost: expect.closeTo(answer.cost, 9),
      strength: answer.strength,
    });
  }

  const { efficient, step } = tradeOff(design);
  const cheapestFrom = (all, level) =>
    all.reduce((low, one) => (one.strength >= level ? Math.min(low, one.cost) : low), Infinity);
  const levels = Array.from({ length: 240 }, (_, index) => index * step);
  expect(rounded(levels.map((level) => cheapestFrom(efficient, level)))).toEqual(
    rounded(levels.map((level) => cheapestFrom(layups, level))),
  );

  expect(nearest !== undefined).toBe(shortlist.length === 0 && layups.length > 0);
  const { fmgk, Fbx, ...others } = design.optimize.target;
  if (nearest && !(fmgk && Fbx) && !Object.values(others).some(Boolean)) {
    const strongest = layups.reduce((high, { strength }) => Math.max(high, strength), 0);
    expect(strongest - nearest.strength).toBeLessThan(0.001 * (fmgk ?? Fbx));
  }
  return shortlist.length > 0;
}

describe.each(Object.entries(KINDS))('with %s as the target', (_, kind) => {
  it.each([
    ['balanced', 'without'],
    ['balanced', 'with'],
    ['unbalanced', 'without'],
    ['unbalanced', 'with'],
  ])('equals brute force, %s, %s share limits', (balance, limits) => {
    const balanced = balance === 'balanced';
    const numRuns = balanced ? RUNS : Math.ceil(RUNS / 3);
    const cases = fc.sample(designs(kind, balanced, limits === 'with'), {
      numRuns,
      unbiased: true,
    });
    expect(cases.map(expectSameAsBruteForce)).toContain(true);
  });

  // Brute force cannot reach deep unbalanced beams, but the bounds on which the search rests can.
  it('never promises less for a box than a layup in it has, up to 300 laminations', () => {
    const picks = fc.array(fc.nat(), { minLength: 17, maxLength: 17 });
    const deep = fc.boolean().chain((balanced) => designs(kind, balanced, false, between(12, 300)));
    let checked = 0;
    const holds = fc.property(deep, picks, (design, numbers) => {
      const pick = (count) => numbers.pop() % count;
      const problem = problemOf(design, resolveLayup(design).laminations);
      const { materials } = problem.orders[pick(problem.orders.length)];
      const forecast = problem.forecast(materials);
      const { laminations, balanced, thinnestOuter } = problem;
      let box = wholeBox(materials, laminations, balanced, thinnestOuter);
      const outlooks = [];
      for (const reach of [12, 2, 0]) {
        for (const index of materials.keys()) {
          if (!box || !forecast) return;
          outlooks.push(forecast(box, elasticBounds(box)));
          const { topMin, topMax } = box.zones[index];
          const at = topMin + pick(topMax - topMin + 1);
          box = narrowed(box, index, Math.max(topMin, at - reach), Math.min(topMax, at + reach));
        }
      }
      const layup = box && problem.judge(box);
      if (!layup) return;
      checked++;
      for (const outlook of outlooks) {
        expect(outlook.strength * (1 + 1e-8)).toBeGreaterThanOrEqual(layup.strength);
        expect(outlook.attainment * (1 + 1e-8)).toBeGreaterThanOrEqual(layup.attainment);
        expect(outlook.mayMeet || !layup.meets).toBe(true);
      }
    });
    fc.assert(holds, { numRuns: 12 * RUNS, unbiased: true });
    expect(checked).toBeGreaterThan(6 * RUNS);
  });
});

it.each(STANDARD_LAYUPS)(
  'equals brute force on the stock of a standard $name',
  ({ name, zones }) => {
    const stock = zones.map(({ tClass, joint }, place) => ({
      ...joined(tClass, joint),
      price: 400 - 70 * place,
    }));
    expect(expectSameAsBruteForce(stockedDesign(20, { target: { class: name }, stock }))).toBe(
      true,
    );
  },
);

// Here the knots of the next 5 % decide whether tension laminations count.
it.each([16, 21, 30, 41])('equals brute force with L1CL behind a 302 grade, %i deep', (count) => {
  const stock = stockOf({ 'DF-302-24': 900, 'DF-L1CL': 300, 'DF-L3': 260 });
  const design = stockedDesign(count, { target: { Fbx: 2300 * PSI }, stock });
  expect(expectSameAsBruteForce(design)).toBe(true);
});

it('equals brute force with a margin, as if each value were asked that much higher', () => {
  const kind = [european, fc.record({ fmgk: between(18, 30), E0gmean: between(9000, 13_000) })];
  const cases = fc.sample(designs(kind, true, true), { numRuns: RUNS, unbiased: true });
  const costs = cases.map((design) => {
    const { target } = design.optimize;
    const aimed = (at) => ({ ...design, optimize: { ...design.optimize, target: at } });
    const raised = { fmgk: 1.03 * target.fmgk, E0gmean: 1.03 * target.E0gmean };
    const found = optimize(aimed({ ...target, margin: 0.03 })).shortlist.map(({ cost }) => cost);
    expect(rounded(found)).toEqual(rounded(shortlistCosts(bruteForce(aimed(raised)))));
    return found;
  });
  expect(costs.flat()).not.toEqual([]);
});

it('counts layups as the formula does', () => {
  // Σ over z zones of C(n − 1, z − 1) · g · (g − 1)^(z − 1), for n = 6 and g = 3.
  expect([...everyStack(3, 6, false)]).toHaveLength(3 + 5 * 6 + 10 * 12 + 10 * 24 + 5 * 48);
  expect([...everyStack(3, 6, true)]).toHaveLength(3 + 2 * 6 + 1 * 12);
});
