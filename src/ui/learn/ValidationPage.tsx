import type { ComponentProps, ReactNode } from 'react';
import { BRANDNER_SERIES } from '../../learn/brandner-series';
import { CALIBRATION_BEAMS } from '../../learn/beams';
import type { Level, Validation, Verdict } from '../../learn/validation';
import type { BeamSeries } from '../../learn/beam-series';
import { REFERENCE_DEPTH } from '../../standards/iso-tr-19623';
import { useStudy, useSweep } from '../../state/learn';
import { useLessonControl } from '../../state/lesson-controls';
import { Figure } from '../charts/Figure';
import { Plot } from '../charts/Plot';
import { Card } from '../controls/Card';
import { RichText } from '../controls/RichText';
import { Segmented } from '../controls/Segmented';
import { formatChange } from '../optimize/text';
import styles from './learn.module.css';
import { Lesson } from './Lesson';
import { PlannerCheck } from './PlannerCheck';
import { predictorName } from './predictors';
import { CalibrationTable, ErrorTable, SeriesTable } from './ValidationTables';
import { length, percent, stress } from './wording';

/** Table 8: X_k against X_05 times the size factor. */
const CAUTIOUS_INPUTS =
  'The boards and joints go in at their characteristic values, 3 to 5\u00a0% below the best estimates, which would raise the predictions.';

const LEVELS = {
  characteristic: {
    label: 'Characteristic',
    name: 'characteristic values',
    means: `The value on which a class rests: a cautious 5 % value (EN 14358), moved to a depth of ${length(REFERENCE_DEPTH)}. The formulas are for that depth, and the two simulations are moved there by the paper's own factor.`,
  },
  p05: {
    label: '5 % value',
    name: '5\u00a0% values',
    means: `The best estimate of the 5 % value, at the size tested. Each formula is moved to that size by its own rule. ${CAUTIOUS_INPUTS}`,
  },
  mean: {
    label: 'Mean',
    name: 'means',
    means:
      'The mean at the size tested. Only one formula predicts a mean, and it leaves out the joints.',
  },
} satisfies Record<Level, Record<string, string>>;

const LEVEL_OPTIONS = (['characteristic', 'p05', 'mean'] as const).map((value) => ({
  value,
  label: LEVELS[value].label,
}));
const SERIES_OPTIONS = BRANDNER_SERIES.map(({ name }) => ({ value: name, label: name }));

const BASIS =
  'Tests: R. Brandner and G. Schickhofer, “Glued laminated timber in bending: thoughts, experiments, models and verification”, Tables 7 to 9.';
const ASSUMPTIONS =
  'Third-point load over 18 depths, the default board length and scatter of stiffness, and joints 1.4 times as strong in bending as in tension (Colling’s own formula for the tension strength gives 2\u00a0% more). Each method starts from the characteristic values of the boards and joints; only the formula for the mean starts from the mean of the boards. ASTM D7199 runs on lamstock properties estimated from the same values. ASTM D3737 and AS/NZS 1328 need inputs that the paper does not give.';

function findingsOf(validation: Validation, level: Level, series: BeamSeries): string[] {
  const index = BRANDNER_SERIES.indexOf(series);
  const [simulated] = validation.levels[level];
  const own = simulated?.predictions[index];
  if (!simulated || !own) return [];
  const { meanError, worstError } = simulated;
  return [
    `On average the virtual test is ${percent(Math.abs(meanError), 1)} ${meanError > 0 ? 'above' : 'below'} the tested ${LEVELS[level].name}. Its largest error is ${formatChange(worstError)}.`,
    `For series ${series.name} the virtual test gives ${stress(own.predicted)}, and the laboratory ${stress(own.tested)}. The simulated beams scatter by ${percent(validation.simulatedCov[index] ?? NaN)}, and the real ones by ${percent(series.tested.cov)}.`,
    `The series has only ${series.tested.beams} beams, so its own values are uncertain by several percent. A prediction above the test is on the unsafe side.`,
  ];
}

function Agreement(props: { verdict: Verdict; level: Level; series: BeamSeries }): ReactNode {
  const { verdict, level, series } = props;
  const name = predictorName(verdict.predictor, level);
  const domain = level === 'mean' ? ([25, 55] as const) : ([15, 40] as const);
  const [low, high] = domain;
  return (
    <Figure title={name.replace(' and Schickhofer', '')}>
      <Plot
        label={`${name}: predicted against tested strength. The table has the figures.`}
        height={200}
        x={{ domain, quantity: 'stress', label: 'Tested' }}
        y={{ domain, quantity: 'stress', label: 'Predicted' }}
      >
        {({ x, y, left, top }) => (
          <>
            <path
              d={`M${x(low)} ${y(low)}L${x(high)} ${y(high)}H${left}z`}
              fill="var(--warning)"
              opacity={0.08}
            />
            <path d={`M${x(low)} ${y(low)}L${x(high)} ${y(high)}`} stroke="var(--text-muted)" />
            <text x={left + 6} y={top + 15} fill="var(--text-muted)">
              Unsafe side
            </text>
            {verdict.predictions.map(({ tested, predicted }, index) => (
              <circle
                key={index}
                cx={x(tested)}
                cy={y(predicted)}
                r={4.5}
                fill={BRANDNER_SERIES[index] === series ? 'var(--series-1)' : 'none'}
                stroke="var(--series-1)"
                strokeWidth={1.5}
              />
            ))}
          </>
        )}
      </Plot>
    </Figure>
  );
}

function Choice<Value extends string>(props: ComponentProps<typeof Segmented<Value>>): ReactNode {
  return (
    <div className={styles.choice}>
      <span aria-hidden="true" className="muted small">
        {props.label}
      </span>
      <Segmented {...props} />
    </div>
  );
}

export function ValidationPage(): ReactNode {
  const [level, setLevel] = useLessonControl('level');
  const [name, setName] = useLessonControl('series');
  const slot = useStudy('validation', BRANDNER_SERIES);
  const calibration = useSweep('calibration', CALIBRATION_BEAMS);
  const series = BRANDNER_SERIES.find((each) => each.name === name) ?? BRANDNER_SERIES[0];
  if (!series) return null;
  const verdicts = slot.value?.levels[level] ?? [];
  return (
    <Lesson
      title="How close do the predictions come?"
      lead="Five series of real spruce beams were broken in a laboratory, with samples of their boards and joints. From those samples, each method predicts the beams. The virtual test was not fitted to them."
      controls={
        <>
          <Choice
            label="Value compared"
            options={LEVEL_OPTIONS}
            value={level}
            onChange={setLevel}
          />
          <Choice label="Series" options={SERIES_OPTIONS} value={series.name} onChange={setName} />
        </>
      }
      slots={[slot, calibration]}
      findings={slot.value && findingsOf(slot.value, level, series)}
      basis={BASIS}
      assumptions={ASSUMPTIONS}
      design={series.design}
    >
      <Card title={`Validation: predicted against tested ${LEVELS[level].name}`}>
        <RichText
          as="p"
          className="muted small"
          text={`${LEVELS[level].means} On the diagonal, prediction and test agree. The filled dot is series ${series.name}.`}
        />
        <div className={styles.multiples}>
          {verdicts.map((verdict) => (
            <Agreement key={verdict.predictor} verdict={verdict} level={level} series={series} />
          ))}
        </div>
        <ErrorTable verdicts={verdicts} level={level} />
        <p className="muted small">
          These beams had no reinforcement. They check the timber in the ASTM D7199 model, not its
          plates or what it predicts after a break.
        </p>
      </Card>
      {slot.value && <PlannerCheck planned={slot.value.planned} />}
      <Card title="What was tested">
        <SeriesTable chosen={series} />
        <p className="muted small">
          Characteristic strengths: of the boards in tension, and of the joints in bending,
          converted from their tension tests. COV is the standard deviation over the mean.
        </p>
      </Card>
      <Card title="Calibration, which is not validation">
        <p>
          Brandner and Schickhofer fitted their formulas to earlier tests, their own among them, and
          then made these series to check them. Colling’s formulas and EN 1194 are older than these
          series. The EN 14080 formula is newer, and whether they had a part in it is not known
          here.
        </p>
        <p>
          The virtual test has two fitted constants, for what a board gains from being held straight
          by the glue. They were chosen to match the EN 14080 formula. So the agreement below shows
          how well the fit worked, and says nothing about real beams.
        </p>
        <CalibrationTable points={calibration.value ?? []} />
      </Card>
    </Lesson>
  );
}
