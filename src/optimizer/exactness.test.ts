import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { builtInGrade } from '../registry/grades';
import { resolveLayup } from '../core/layup';
import { STANDARD_LAYUPS } from '../standards/en14080/tables/layups';
import { PSI } from '../core/units';
import { bruteForce, fiveZoneStacks, judgeStack, orderedStacks } from '../testing/brute-force';
import { stockedDesign, stockOf } from '../testing/stocks';
import { copyBox, narrowed, sureCount } from '../core/search/box';
import { boundCost } from './cost-bound';
import { AxisDemands } from './axis-demands';
import { sectionBounds } from '../core/search/section-bounds';
import { optimize, tradeOff } from './optimize';
import { Pricing } from './pricing';
import { poseProblem } from './problem';
import { search } from './search';

const RUNS = 12;

const between = (min, max) => fc.integer({ min, max });
const rowsOf = (rows) =>
  fc.shuffledSubarray(rows, { minLength: 2, maxLength: Math.min(5, rows.length) });
const plain = (...ids) => ids.map((grade) => ({ grade }));
const joined = (grade, fingerJointStrength) => ({ grade, fingerJointStrength });
const classed = (...names) => fc.record({ class: fc.constantFrom(...names) });

const european = fc.oneof(
  rowsOf([
    ...plain('T8', 'T11', 'T13', 'T14', 'T18', 'T21', 'T22', 'T26', 'T30'),
    joined('T14', null),
  ]),
  // Several joints in boards of one class.
  rowsOf([
    joined('T21', 30),
    joined('T21', 41),
    joined('T14', 20),
    joined('T14', 31),
    joined('T9', 19),
  ]),
  // The rows of Tables 2 and 3 that route B misses or only just reaches.
  rowsOf([joined('T26', 48), joined('T18', 36), joined('T18', 32), joined('T11', 22)]),
  rowsOf([joined('T21', 35), joined('T21', 38), joined('T14', 28), joined('T11', 22)]),
);
const douglasFir = plain('DF-302-24', 'DF-L1', 'DF-L2D', 'DF-L2', 'DF-L3');
const american = fc.oneof(
  rowsOf(douglasFir),
  rowsOf(douglasFir.slice(1)).map((rows) => [douglasFir[0], ...rows.slice(0, 2)]),
  // Entered joints limit F_bx.
  rowsOf([joined('DF-302-24', 45), joined('DF-L1', 25), joined('DF-L1', 38), joined('DF-L3', 14)]),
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
      extras: fc.array(fc.tuple(between(-2, 2), share), { minLength: 5, maxLength: 5 }),
      anyOrder: fc.constantFrom(false, false, true),
      laminationThickness: fc.constantFrom(20, 38.1, 45),
    })
    .map(({ rows: all, target: asked, count, extras, anyOrder, laminationThickness }) => {
      const stock = all
        .slice(0, balanced || count < 6 ? 5 : count < 9 ? 4 : 3)
        .map((row, index) => {
          const { E } = builtInGrade(row.grade) ?? BOTH.find(({ id }) => id === row.grade);
          const [offset, maxShare] = extras[index];
          return { ...row, price: 20 * (Math.round(E / 1000) + offset), maxShare };
        });
      const extra = { laminationThickness, grades: BOTH };
      return stockedDesign(
        count,
        { target: asked, balanced, stock, anyOrder: anyOrder && (balanced || count < 8) },
        extra,
      );
    });
}

/** Each answer is the cheapest that has not all the rows of an earlier one, and of those the strongest. */
function expectShortlist(shortlist, layups) {
  let left = layups.filter(({ meets }) => meets);
  for (const { design, cost, strength } of shortlist) {
    expect(cost).toBeCloseTo(
      left.reduce((low, one) => Math.min(low, one.cost), Infinity),
      8,
    );
    const stronger = (one) => one.cost < cost + 1e-9 && one.strength > strength * (1 + 2e-6);
    expect(left.filter(stronger)).toEqual([]);
    const rows = stackOf(design).map(([row]) => row);
    left = left.filter((one) => !rows.every((row) => one.rows.includes(row)));
  }
  if (shortlist.length < 5) expect(left).toEqual([]);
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
  expectShortlist(shortlist, layups);
  for (const answer of shortlist) {
    expect(judgeStack(design, stackOf(answer.design))).toMatchObject({
      meets: true,
      cost: expect.closeTo(answer.cost, 9),
      strength: answer.strength,
    });
  }

  const { efficient, step } = tradeOff(design);
  const cheapestFrom = (all, level) =>
    all.reduce(
      (low, one) => (one.strength + 1e-10 >= level ? Math.min(low, one.cost) : low),
      Infinity,
    );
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
  it('never cuts from a box a layup that reaches the aim, up to 300 laminations', () => {
    const picks = fc.array(fc.nat(), { minLength: 30, maxLength: 30 });
    const deep = fc.boolean().chain((balanced) => designs(kind, balanced, false, between(12, 300)));
    let checked = 0;
    const holds = fc.property(deep, picks, (design, numbers) => {
      const pick = (count) => numbers.pop() % count;
      const problem = poseProblem(design, resolveLayup(design).laminations);
      const starts = problem.starts({ granted: false });
      const { box: whole, screen } = starts[pick(starts.length)];
      let box = whole;
      const around = [];
      for (const reach of [12, 2, 0]) {
        for (const index of whole.zones.keys()) {
          around.push(copyBox(box));
          const { topMin, topMax } = box.zones[index];
          const at = topMin + pick(topMax - topMin + 1);
          box = narrowed(box, index, Math.max(topMin, at - reach), Math.min(topMax, at + reach));
        }
      }
      const zones = box.zones.map((zone) => ({ material: zone.material, count: sureCount(zone) }));
      const layup = problem.judge(zones.filter(({ count }) => count > 0));
      if (!layup) return;
      checked++;
      const aims = [
        { granted: false, share: 0, strength: layup.strength },
        { granted: layup.meets && !layup.tabulated, share: layup.attainment, strength: 0 },
      ];
      for (const [place, outer] of [...around, ...around.map(copyBox)].entries()) {
        const demands = new AxisDemands(outer, sectionBounds(outer));
        screen(demands, aims[place < around.length ? 0 : 1]);
        expect(boundCost(demands, layup.cost + 1e-7)).toBeLessThanOrEqual(layup.cost + 1e-7);
        const kept = ({ topMin: top }, index) =>
          outer.zones[index].topMin <= top && top <= outer.zones[index].topMax;
        expect(box.zones.every(kept)).toBe(true);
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
it.each([16, 21, 30, 41])('equals brute force with L2D behind a 302 grade, %i deep', (count) => {
  const stock = stockOf({ 'DF-302-24': 900, 'DF-L2D': 300, 'DF-L3': 260 });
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
    const { shortlist } = optimize(aimed({ ...target, margin: 0.03 }));
    expectShortlist(shortlist, bruteForce(aimed(raised)));
    return shortlist;
  });
  expect(costs.flat()).not.toEqual([]);
});

it.each([{ class: 'GL 26c' }, { class: 'GL 28h' }, { fmgk: 26, E0gmean: 11_500 }])(
  'equals brute force for %j after resawing',
  (target) => {
    const stock = stockOf({ T11: 200, T14: 250, T18: 320, T22: 400, T26: 480 });
    const resawn = { width: 220, en14080: { resawnParts: 2 } };
    const design = stockedDesign(15, { target, stock }, resawn);
    const { shortlist } = optimize(design);
    expect(shortlist).not.toEqual([]);
    expectShortlist(shortlist, bruteForce(design));
  },
);

it.each([true, false])(
  'equals brute force at any prices, free ones too; balanced: %s',
  (balanced) => {
    const stock = stockOf({ T9: 1, T11: 2, T14: 3, T18: 4, T22: 5, T26: 6 }).slice(
      balanced ? 0 : 2,
    );
    const design = stockedDesign(balanced ? 21 : 9, {
      target: { class: 'GL 28c' },
      stock,
      balanced,
    });
    const met = bruteForce(design).filter(({ meets }) => meets);
    const price = fc.oneof(fc.constant(0), between(0, 900));
    const lists = fc.array(price, { minLength: stock.length, maxLength: stock.length });
    for (const prices of [
      stock.map(() => 0),
      ...fc.sample(lists, { numRuns: 30, unbiased: true }),
    ]) {
      const costOf = ({ stack }) =>
        stack.reduce((sum, [row, count]) => sum + prices[row] * count, 0) /
        design.zones[0].laminations;
      const { cost, shares, design: found } = new Pricing(design).cheapestAt(prices).layup;
      expect(cost).toBeCloseTo(Math.min(...met.map(costOf)), 8);
      expect(shares.reduce((sum, share, row) => sum + share * prices[row], 0)).toBeCloseTo(cost, 8);
      expect(found.optimize).toEqual(design.optimize);
    }
  },
);

it('rules out a strength just beyond the best of 8.5 billion unbalanced layups in a few boxes', () => {
  const stock = stockOf({ T11: 240, T14: 270, T18: 320, T21: 365, T24: 430, T26: 480 });
  const design = stockedDesign(40, { target: { fmgk: 40 }, stock, balanced: false });
  const problem = poseProblem(design, 40);
  const strength = optimize(design).nearest.strength + 0.001 * 40;
  const onCutShort = () => expect.unreachable('It took 1,000 boxes.');
  const aim = { granted: false, share: 0, strength };
  expect(search(problem, aim, { boxBudget: 1000, onCutShort })).toBeUndefined();
});

it('counts layups as the formulas do', () => {
  // Σ over z zones of C(n − 1, z − 1) · g · (g − 1)^(z − 1), for n = 6 and g = 3.
  expect([...fiveZoneStacks(3, 6, false)]).toHaveLength(3 + 5 * 6 + 10 * 12 + 10 * 24 + 5 * 48);
  expect([...fiveZoneStacks(3, 6, true)]).toHaveLength(3 + 2 * 6 + 1 * 12);
  // Two grades: the better alone, or one run of the weaker. Balanced: C(n / 2 + g − 1, g − 1).
  expect([...orderedStacks([0, 1], 6, false)]).toHaveLength(1 + 21);
  expect([...orderedStacks([2, 0, 1], 6, true)]).toHaveLength(10);
});
