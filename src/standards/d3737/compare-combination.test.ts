import { expect, test } from 'vitest';
import { resolveLayup } from '../../core/layup';
import { changed } from '../../testing/d3737';
import { layupOf } from '../../testing/designs';
import { NORTH_AMERICAN_PRESETS } from './catalog';
import {
  describeDifferences,
  differences,
  nearestCombination,
  searchCombinations,
} from './compare-combination';
import { d3737 } from './method';
import { COMBINATIONS } from './tables/combinations';
import { V4 as V4_FIGURES, V8 as V8_FIGURES } from './tables/nds';
import { PSI } from '../../core/units';

const [V4, V8] = NORTH_AMERICAN_PRESETS.map(({ design }) => design);

function compared(layup) {
  const { rounded } = d3737(layup);
  const nearest = nearestCombination(layup, rounded);
  const all = differences(rounded, nearest);
  return { name: nearest.name, all, text: describeDifferences(all) };
}

test('each preset is nearest to the combination that it approximates', () => {
  expect(compared(resolveLayup(V4))).toMatchObject({
    name: '24F-V4 DF/DF',
    text: 'Yours is lower in negative bending and tension.',
  });
  expect(compared(resolveLayup(V8))).toMatchObject({
    name: '24F-V8 DF/DF',
    text: 'Yours is lower in tension.',
  });
  expect(compared(resolveLayup(V4)).all.find(({ key }) => key === 'Ft').excess).toBeCloseTo(
    950 / 1100 - 1,
    9,
  );
});

test('the presets’ own copies of the published values are those of the table', () => {
  for (const { name, values: copies } of [V4_FIGURES, V8_FIGURES]) {
    const { values } = COMBINATIONS.find((one) => one.name === `${name} DF/DF`);
    for (const [key, copy] of Object.entries(copies))
      expect(values[key] / PSI).toBeCloseTo(copy / PSI, 6);
  }
});

test('weak end joints count: 25 MPa at the face leave 1550 psi, and a 16F is nearest', () => {
  const zones = V4.zones.with(0, { ...V4.zones[0], fingerJointStrength: 25 });
  const { name, all } = compared(resolveLayup({ ...V4, zones }));
  expect(all[0].own / PSI).toBeCloseTo(1550, 6);
  expect(name).toMatch(/^16F-V\d DF/);
});

test.each([
  ['SP-N1D14', 'SP-N2M', /-V\d+ SP\/SP$/],
  ['SP-2.1E6', 'SP-N2M', /-E\d+ SP\/SP$/],
  ['DF-302-24', 'HF-L3', /DF\/HF$/],
  ['AC-L1S', 'AC-L3', /AC\/AC$/],
  ['SW-L3', 'SW-L3', /^16F/],
])('%s around %s is compared with its own kind', (outer, core, kind) => {
  expect(
    compared(
      layupOf(
        [
          [outer, 3],
          [core, 10],
          [outer, 3],
        ],
        { laminationThickness: 38.1 },
      ),
    ).name,
  ).toMatch(kind);
});

test('a value that the grades cannot give is named, not counted as met', () => {
  const grades = [changed('DF-L1', { maxEdgeKnot: undefined })];
  expect(compared(layupOf([['DF-L1', 8]], { grades })).text).toMatch(
    /lack the inputs for tension\.$/,
  );
});

test.each([
  ['24f-v4', ['24F-V4 SP/SP', '24F-V4 DF/DF']],
  ['24FV1', ['24F-V1 SP/SP']],
  ['alaska balanced', ['20F-V13 AC/AC']],
  ['30F E-rated unbal', ['30F-E1 SP/SP']],
  ['oak', []],
])('searching for "%s"', (search, names) => {
  expect(searchCombinations(search).map(({ name }) => name)).toEqual(names);
});
