import type { ReactNode } from 'react';
import { lessonBeam } from '../../learn/beams';
import type { LambdaPoint, Lambdas, Levels } from '../../learn/laminating';
import type { JobSlot } from '../../state/jobs';
import { useStudy, useSweep } from '../../state/learn';
import { setLessonControls, useLessonControl } from '../../state/lesson-controls';
import type { Axis } from '../charts/axis';
import { Figure } from '../charts/Figure';
import { Legend } from '../charts/Legend';
import { Card } from '../controls/Card';
import { Slider } from '../controls/Slider';
import { Curves, type Point } from './Curves';
import { GradeSlider } from './GradeSlider';
import styles from './learn.module.css';
import { Lesson } from './Lesson';
import { STRENGTH_SERIES } from './series';
import { SourceTable } from './SourceTable';
import { assumptionsOf, basisOf, boardTestOf, percent, ratio, stress } from './wording';

const GRADES = ['T10', 'T12', 'T14', 'T16', 'T18', 'T21', 'T24', 'T27', 'T30'];
const COVS = [0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4];

const LEVELS = {
  p05: { name: 'at the 5 % value', domain: [1, 2.2] },
  mean: { name: 'at the mean', domain: [0.9, 1.5] },
} as const;

interface Variable {
  readonly name: string;
  readonly axis: Axis;
  readonly of: (point: LambdaPoint) => number;
}

const BY_GRADE: Variable = {
  name: 'grade',
  axis: { domain: [10, 30], quantity: 'stress', label: 'Boards’ 5 % value' },
  of: ({ boards }) => boards.p05,
};
const BY_SCATTER: Variable = {
  name: 'scatter',
  axis: { domain: [0.1, 0.4], quantity: 'share', label: 'Boards’ scatter' },
  of: ({ cov }) => cov,
};

const NOTES = {
  simulation:
    'Fitted to EN 14080 at the usual scatter, so agreement between the two proves nothing.',
  en14080: 'From the boards’ strength alone; it ignores scatter.',
  colling: 'From the boards’ strength and the beam’s size; it ignores scatter.',
  brandner: 'Counts the scatter, from 20 to 40\u00a0%.',
};

interface ChartProps {
  readonly level: keyof Levels;
  readonly variable: Variable;
  readonly sweep: JobSlot<LambdaPoint[]>;
  readonly now: JobSlot<LambdaPoint>;
}

function LambdaChart({ level, variable, sweep, now }: ChartProps): ReactNode {
  const { name, domain } = LEVELS[level];
  const title = `λ ${name}, by ${variable.name}`;
  const plotted = (point: LambdaPoint): Point<keyof Lambdas> => ({
    x: variable.of(point),
    ...point.lambda[level],
  });
  return (
    <Figure title={title} stale={sweep.stale || now.stale}>
      <Curves
        label={`${title}. The table below has the figures.`}
        height={level === 'p05' ? 230 : 170}
        x={variable.axis}
        y={{ domain }}
        series={STRENGTH_SERIES}
        pointsOf={() => sweep.value?.map(plotted)}
        current={now.value && plotted(now.value)}
      />
    </Figure>
  );
}

function findingsOf({ boards, beams, lambda }: LambdaPoint, byGrade?: LambdaPoint[]): string[] {
  const [weakest, strongest] = [byGrade?.at(0), byGrade?.at(-1)];
  const trend =
    weakest && strongest
      ? [
          `Weak boards have the most to gain. At this scatter, λ at the 5\u00a0% value goes from ${ratio(weakest.lambda.p05.simulation)} for ${GRADES.at(0)} to ${ratio(strongest.lambda.p05.simulation)} for ${GRADES.at(-1)}.`,
        ]
      : [];
  const belowOne =
    lambda.mean.simulation < 1 ? ' The average beam is then weaker than the average board.' : '';
  return [
    `In the virtual test, λ is ${ratio(lambda.p05.simulation)} at the 5\u00a0% value and ${ratio(lambda.mean.simulation)} at the mean.`,
    `The 5\u00a0% value goes from ${stress(boards.p05)} in the boards to ${stress(beams.p05)} in the beams, and the mean from ${stress(boards.mean)} to ${stress(beams.mean)}.${belowOne}`,
    ...trend,
  ];
}

export function LambdaPage(): ReactNode {
  const [grade, setGrade] = useLessonControl('lambdaGrade');
  const [covPercent, setCovPercent] = useLessonControl('covPercent');
  const cov = covPercent / 100;
  const design = lessonBeam({ grade, cov });
  const now = useStudy('lambda', design);
  const byGrade = useSweep(
    'lambda',
    GRADES.map((each) => lessonBeam({ grade: each, cov })),
  );
  const byScatter = useSweep(
    'lambda',
    COVS.map((each) => lessonBeam({ grade, cov: each })),
  );
  const { value } = now;
  const usual = byScatter.value?.find((point) => point.cov === 0.35);
  const column = (level: keyof Levels) => ({
    header: `λ ${LEVELS[level].name}`,
    text: (key: keyof Lambdas): string => {
      const lambda = value?.lambda[level][key];
      return lambda === undefined ? '–' : ratio(lambda);
    },
  });
  return (
    <Lesson
      title="The gain depends on the timber"
      lead="λ is the beams' bending strength over the boards' tension strength. Change the boards, and compare the virtual test with three published formulas."
      controls={
        <>
          <GradeSlider grade={grade} onChange={setGrade} />
          <Slider
            label="Scatter of the boards (COV)"
            help="Standard deviation over mean. The grade fixes the 5 % value, so more scatter raises the mean."
            min={10}
            max={40}
            value={covPercent}
            text={percent(cov)}
            onChange={setCovPercent}
          />
        </>
      }
      slots={[now, byGrade, byScatter]}
      findings={value && findingsOf(value, byGrade.stale ? undefined : byGrade.value)}
      basis={`${basisOf(design)} The formulas are for the same beam, failing in its boards.`}
      assumptions={`${assumptionsOf(design)} ${boardTestOf(design)}`}
      design={design}
      question={{
        text: 'A better grading machine cuts the scatter of T14 from 35 to 15\u00a0%, at the same 5\u00a0% value. What does λ do?',
        options: ['It rises', 'It falls'],
        tryIt: () => setLessonControls({ lambdaGrade: 'T14', covPercent: 15 }),
        outcome: value &&
          usual &&
          grade === 'T14' &&
          covPercent === 15 && {
            option: value.lambda.p05.simulation > usual.lambda.p05.simulation ? 0 : 1,
            reason: `From ${ratio(usual.lambda.p05.simulation)} to ${ratio(value.lambda.p05.simulation)}. Gluing evens timber out, and even timber has fewer strong boards to help the weak.`,
          },
      }}
    >
      <Card>
        <Legend items={STRENGTH_SERIES} />
        <div className={styles.pair}>
          <LambdaChart level="p05" variable={BY_GRADE} sweep={byGrade} now={now} />
          <LambdaChart level="p05" variable={BY_SCATTER} sweep={byScatter} now={now} />
          <LambdaChart level="mean" variable={BY_GRADE} sweep={byGrade} now={now} />
          <LambdaChart level="mean" variable={BY_SCATTER} sweep={byScatter} now={now} />
        </div>
        <SourceTable
          label="For these boards"
          series={STRENGTH_SERIES}
          values={[column('p05'), column('mean')]}
          notes={NOTES}
          stale={now.stale}
        />
      </Card>
    </Lesson>
  );
}
