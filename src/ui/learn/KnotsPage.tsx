import type { ReactNode } from 'react';
import { KNOT_BEAM } from '../../learn/beams';
import type { KnotEffect, KnotPlace, KnotStudy } from '../../learn/knot';
import { resolveLayup } from '../../core/layup';
import { useStudy } from '../../state/learn';
import { setLessonControls, useLessonControl } from '../../state/lesson-controls';
import { Figure } from '../charts/Figure';
import { Curve, Ring } from '../charts/marks';
import { Plot } from '../charts/Plot';
import { Card } from '../controls/Card';
import { Slider } from '../controls/Slider';
import { gradeColor } from '../drawings/grade-color';
import { KNOT_PART, KnotSection, WHOLE_SECTION } from './KnotSection';
import styles from './learn.module.css';
import { Lesson } from './Lesson';
import { length, percent } from './wording';

const { laminations, depth, bands } = resolveLayup(KNOT_BEAM);
const ASKED = { knotPlace: laminations / 2 - 1, knotPercent: 80 };
const GRADE = bands[0]?.grade;

const CURVE = { label: 'By ASTM D3737', color: 'var(--series-1)', mark: 'line' } as const;
const FLOOR = {
  label: 'The floor for this grade',
  color: 'var(--series-2)',
  mark: 'line',
  dash: '5 4',
} as const;
const KNOT = { label: 'This one knot', color: 'var(--text)', mark: 'dot' } as const;
const GRADED = {
  label: `A beam of ${GRADE?.id} (estimated knots)`,
  color: 'var(--series-2)',
  mark: 'ring',
} as const;

function findingsOf({ size, graded, floor }: KnotStudy, place: number, knot: KnotPlace): string[] {
  return [
    `In lamination ${place + 1}, the knot gives I_{K}/I_{G} = ${percent(knot.ratio, 1)} and leaves ${percent(knot.factor, 1)} of the bending strength.`,
    `That lamination holds ${percent(knot.weight, 1)} of I_{G}, and the knot takes ${percent(size)} of that. This is why the best boards go outside.`,
    `A real beam has knots in every lamination, and ASTM D3737 takes the worst section in 200. Here that is ${percent(graded.ratio, 1)}, which ${graded.factor < floor ? `would leave ${percent(graded.factor)}. The floor of ${percent(floor)} applies instead: what one board keeps with this grade’s largest knot` : `leaves ${percent(graded.factor)}`}.`,
  ];
}

function StrengthLeft({ study, knot }: { study: KnotStudy; knot: KnotEffect }): ReactNode {
  const { curve, graded, floor } = study;
  return (
    <Plot
      label="The share of bending strength that is left falls as the knots' share of the inertia grows."
      height={368}
      x={{ domain: [0, curve.at(-1)?.ratio ?? 1], quantity: 'share', label: 'I_{K}/I_{G}' }}
      y={{ domain: [0, 1], quantity: 'share', label: 'Of knot-free timber' }}
    >
      {({ x, y, right }) => (
        <g fill="none" strokeWidth={2}>
          <Curve
            points={curve.map(({ ratio, factor }) => [x(ratio), y(factor)])}
            color={CURVE.color}
          />
          <path
            d={`M${x(0)} ${y(floor)}H${right}`}
            stroke={FLOOR.color}
            strokeDasharray={FLOOR.dash}
          />
          <Ring x={x(graded.ratio)} y={y(graded.factor)} color={GRADED.color} />
          <path
            d={`M${x(knot.ratio)} ${y(0)}V${y(knot.factor)}H${x(0)}`}
            stroke="var(--text-muted)"
            strokeWidth={1}
          />
          <circle cx={x(knot.ratio)} cy={y(knot.factor)} r={6} fill={KNOT.color} />
        </g>
      )}
    </Plot>
  );
}

export function KnotsPage(): ReactNode {
  const [place, setPlace] = useLessonControl('knotPlace');
  const [sizePercent, setSizePercent] = useLessonControl('knotPercent');
  const size = sizePercent / 100;
  const slot = useStudy('knot', KNOT_BEAM, size);
  const { value } = slot;
  const knot = value?.places[place];
  return (
    <Lesson
      title="A knot counts by where it lies"
      lead="I_{G} is the section's moment of inertia, its geometric resistance to bending. I_{K} is the part of it that knots take up. Drag the knot up and down."
      controls={
        <Slider
          label="Knot size"
          help="As a share of the width."
          min={10}
          max={80}
          step={5}
          value={sizePercent}
          text={percent(size)}
          onChange={setSizePercent}
        />
      }
      slots={[slot]}
      findings={value && knot && findingsOf(value, place, knot)}
      basis={`${laminations} laminations of Douglas fir ${GRADE?.id}, ${length(depth)} deep, with one knot as deep as its lamination.`}
      assumptions="The rest of the section is free of knots. The curve (ASTM D3737, Eq 8) is the same above and below the neutral axis. For a design value, the standard also checks slope of grain, and allows more stress in compression than in tension."
      design={KNOT_BEAM}
      question={{
        text: `A knot takes ${percent(ASKED.knotPercent / 100)} of the width, next to the neutral axis. How much strength is left?`,
        options: ['A fifth', 'Half', 'Nearly all'],
        tryIt: () => setLessonControls(ASKED),
        outcome: knot &&
          place === ASKED.knotPlace &&
          sizePercent === ASKED.knotPercent && {
            option: knot.factor > 0.75 ? 2 : knot.factor > 0.35 ? 1 : 0,
            reason:
              'Wood near the axis is hardly stressed in bending, so the core can be of cheap boards.',
          },
      }}
    >
      <Card>
        <div className={styles.pair}>
          <Figure title="Move the knot" legend={[WHOLE_SECTION, KNOT_PART]}>
            <KnotSection
              laminations={laminations}
              color={GRADE ? gradeColor(GRADE) : 'var(--wood)'}
              weights={value?.places.map(({ weight }) => weight) ?? []}
              place={place}
              size={size}
              onMove={setPlace}
            />
          </Figure>
          <Figure
            title="Bending strength left"
            legend={[CURVE, KNOT, GRADED, FLOOR]}
            stale={slot.stale}
          >
            {value && knot && <StrengthLeft study={value} knot={knot} />}
          </Figure>
        </div>
      </Card>
    </Lesson>
  );
}
