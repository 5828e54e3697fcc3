import { range } from 'd3';
import type { ReactNode } from 'react';
import { sizedBeam } from '../../learn/beams';
import { HIGH_STRESS, type SizePoint } from '../../learn/size';
import { DEFAULT_SPAN_TO_DEPTH, type Design } from '../../core/design';
import { formatQuantity } from '../../core/format';
import { resolveLayup } from '../../core/layup';
import { useStudy, useSweep } from '../../state/learn';
import { setLessonControls, useLessonControl } from '../../state/lesson-controls';
import { useUnits } from '../../state/settings';
import { Figure } from '../charts/Figure';
import { Card } from '../controls/Card';
import { Slider } from '../controls/Slider';
import { Curves } from './Curves';
import { Lesson } from './Lesson';
import { COLLING, EN_14080, line, SIMULATION } from './series';
import { DEPTH_STRETCH, RISK_LEGEND, SizedBeams } from './SizedBeams';
import { SourceTable } from './SourceTable';
import { assumptionsOf, basisOf, length, percent, ratio, stress } from './wording';

const LAMINATIONS = { min: 4, max: 36 } as const;
const SIMULATED = [4, 5, 6, 8, 11, 15, 20, 27, 36];
const REFERENCE = resolveLayup(sizedBeam());
const DOUBLED = { laminations: 2 * REFERENCE.laminations, spanToDepth: DEFAULT_SPAN_TO_DEPTH };
const REFERENCE_SIZE = `${length(REFERENCE.depth)} deep over ${length(REFERENCE.span)}`;

const SERIES = [
  SIMULATION,
  { ...EN_14080, key: 'kh', label: 'k_{h} of EN 14080' },
  COLLING,
  line('cv', 'C_{V} of ASTM D3737', 5, '14 10'),
  line('weibull', 'Weibull', 4, '10 3 2 3'),
] as const;

function notesOf(point: SizePoint | undefined): Record<(typeof SERIES)[number]['key'], string> {
  const scatter = point ? `, for beams with a scatter of ${percent(point.weibullCov)}` : '';
  return {
    simulation: 'The 5 % value. No size rule is built in.',
    kh: `Depth alone: up to 10 % more below ${length(REFERENCE.depth)}, and no loss above.`,
    cv: 'Falls as the volume grows, and is capped for the smallest beams.',
    colling: 'The same curve as C_{V}, without its cap.',
    weibull: `The weakest link of a brittle solid${scatter}.`,
  };
}

function findingsOf(point: SizePoint): string[] {
  const rules = [point.kh, point.cv, point.colling, point.weibull];
  const milder =
    point.depth > REFERENCE.depth && point.simulation > Math.max(point.cv, point.weibull) + 0.02;
  const caution = milder
    ? ' The virtual test loses less than the rules that count volume, and it has not been checked against beams this deep.'
    : '';
  const [low, high] = [ratio(Math.min(...rules)), ratio(Math.max(...rules))];
  return [
    `Beams ${length(point.depth)} deep over ${length(point.span)} have ${ratio(point.simulation)} times the 5\u00a0% value of the reference beam.`,
    `The 5\u00a0% value is ${stress(point.p05)} at this size, and ${stress(point.referenceP05)} in the reference beam. At the mean the ratio is ${ratio(point.simulatedMean)}.`,
    `The four rules give ${low === high ? low : `${low} to ${high}`}.${caution}`,
  ];
}

export function SizePage(): ReactNode {
  const [laminations, setLaminations] = useLessonControl('laminations');
  const [spanToDepth, setSpanToDepth] = useLessonControl('spanToDepth');
  const units = useUnits();
  const beam = (count: number): Design => sizedBeam(count, spanToDepth);
  const design = beam(laminations);
  const depthOf = (count: number): number => count * design.laminationThickness;
  const now = useStudy('size', design);
  const rules = useSweep('sizeRules', range(LAMINATIONS.min, LAMINATIONS.max + 1).map(beam));
  const tests = useSweep('size', SIMULATED.map(beam));
  const own = useStudy('beamAtRisk', design);
  const reference = useStudy('beamAtRisk', REFERENCE.design);
  const { value } = now;
  return (
    <Lesson
      title="Bigger beams break at a lower stress"
      lead={`More timber under high stress means more chances of a bad knot or joint. Compare your beam with a reference beam, ${REFERENCE_SIZE}.`}
      controls={
        <>
          <Slider
            label="Depth"
            help={`${laminations} laminations.`}
            {...LAMINATIONS}
            value={laminations}
            text={formatQuantity(depthOf(laminations), 'length', units)}
            onChange={setLaminations}
          />
          <Slider
            label="Span"
            min={12}
            max={24}
            value={spanToDepth}
            text={`${spanToDepth} × depth`}
            onChange={setSpanToDepth}
          />
        </>
      }
      slots={[now, own, reference, rules, tests]}
      findings={value && findingsOf(value)}
      basis={`${basisOf(design)} Each rule is divided by its own value for the reference beam.`}
      assumptions={`${assumptionsOf(design)} The width and the laminations' thickness stay the same.`}
      design={design}
      question={{
        text: 'Make the reference beam twice as deep and twice as long. How far does its breaking stress fall?',
        options: ['A little', 'To about half'],
        tryIt: () => setLessonControls(DOUBLED),
        outcome: value &&
          laminations === DOUBLED.laminations &&
          spanToDepth === DOUBLED.spanToDepth && {
            option: value.simulation > 0.75 ? 0 : 1,
            reason: `To ${percent(value.simulation)}. The worst of many more knots is only a little worse, and the deeper beam still carries far more load.`,
          },
      }}
    >
      {own.value && reference.value && (
        <Card>
          <Figure
            title="Where a break can start"
            legend={RISK_LEGEND}
            caption={`Two simulated beams, their depth drawn ${DEPTH_STRETCH} times too large. High stress is over ${percent(HIGH_STRESS)} of the greatest.`}
          >
            <SizedBeams beam={own.value} reference={reference.value} />
          </Figure>
        </Card>
      )}
      <Card>
        <Figure
          title="Strength over that of the reference beam"
          legend={SERIES}
          stale={rules.stale || tests.stale}
        >
          <Curves
            label="Relative strength against depth. The table below has the figures."
            height={250}
            x={{
              domain: [depthOf(LAMINATIONS.min), depthOf(LAMINATIONS.max)],
              quantity: 'length',
              label: 'Depth',
            }}
            y={{ domain: [0.75, 1.5] }}
            series={SERIES}
            pointsOf={(key) =>
              (key === 'simulation' ? tests : rules).value?.map((point) => ({
                ...point,
                x: point.depth,
              }))
            }
            current={value && { ...value, x: value.depth }}
          />
        </Figure>
        <SourceTable
          label="At this size"
          series={SERIES}
          values={[{ header: 'Ratio', text: (key) => (value ? ratio(value[key]) : '–') }]}
          notes={notesOf(value)}
          stale={now.stale}
        />
      </Card>
    </Lesson>
  );
}
