import { range } from 'd3';
import { useState, type ReactNode } from 'react';
import { lessonBeam } from '../../learn/beams';
import type { JointPoint } from '../../learn/joints';
import type { Design } from '../../core/design';
import { formatQuantity } from '../../core/format';
import { useStudy, useSweep } from '../../state/learn';
import { setLessonControls, useLessonControl } from '../../state/lesson-controls';
import { useUnits } from '../../state/settings';
import { Figure } from '../charts/Figure';
import { Button } from '../controls/Button';
import { Card } from '../controls/Card';
import { Slider } from '../controls/Slider';
import { BREAK_LEGEND } from '../virtual-test/break-kinds';
import { Histogram } from '../virtual-test/Histogram';
import { BrokenLink, CHAIN_LEGEND, ChainStrengths } from './Chain';
import { Curves } from './Curves';
import { GradeSlider } from './GradeSlider';
import styles from './learn.module.css';
import { Lesson } from './Lesson';
import { STRENGTH_SERIES } from './series';
import { SourceTable } from './SourceTable';
import { assumptionsOf, basisOf, percent, stress } from './wording';

const JOINTS = { min: 15, max: 60 } as const;
const HEIGHT = 240;
const ASKED_JOINT = 36;

const VERDICTS = {
  joints: 'The joints govern',
  boards: 'The boards govern',
  both: 'Boards and joints are about in balance',
};

const NOTES = {
  simulation:
    'Any joint or knot can start the break. Fitted to EN 14080, so agreement between the two proves nothing.',
  en14080: 'One formula for both. The joints must be at least 1.4 times as strong as the boards.',
  colling: 'The lower of a value for the boards and one for the joints.',
  brandner: 'The same idea, with the scatter of the boards.',
};

/** Within half a percent, the difference is that of the random draws. */
function ceilingOf(now: number, best: number): string {
  return best > 1.005 * now ? `give ${stress(best)}` : 'add next to nothing';
}

function findingsOf({ governs, jointShare, simulation }: JointPoint, best?: JointPoint): string[] {
  const ceiling = best
    ? ` Joints that never break would ${ceilingOf(simulation, best.simulation)}.`
    : '';
  return [
    `${VERDICTS[governs]}: ${percent(jointShare)} of the beams break at a joint.`,
    `The beams' 5\u00a0% value is ${stress(simulation)}.${ceiling}`,
  ];
}

export function JointsPage(): ReactNode {
  const [grade, setGrade] = useLessonControl('jointedGrade');
  const [joint, setJoint] = useLessonControl('jointStrength');
  const units = useUnits();
  const design = lessonBeam({ grade, joint });
  const every = (step: number): Design[] =>
    range(JOINTS.min, JOINTS.max + 1, step).map((each) => lessonBeam({ grade, joint: each }));
  const now = useStudy('joints', design);
  const unjointed = useStudy('joints', lessonBeam({ grade }));
  const formulas = useSweep('jointFormulas', every(1));
  const tests = useSweep('joints', every(5));
  const [specimen, setSpecimen] = useState(0);
  const chain = useStudy('chain', design, specimen);
  const { value } = now;
  return (
    <Lesson
      title="Boards or finger joints: which governs?"
      lead="A lamination is a chain of boards, glued end to end with finger joints. A beam breaks at whichever gives way first, a joint or the wood."
      controls={
        <>
          <Slider
            label="Finger-joint strength"
            help="The joints' 5 % value in bending, f_{m,j,k}."
            {...JOINTS}
            value={joint}
            text={formatQuantity(joint, 'stress', units)}
            onChange={setJoint}
          />
          <GradeSlider grade={grade} onChange={setGrade} />
        </>
      }
      slots={[now, chain, unjointed, formulas, tests]}
      findings={value && findingsOf(value, unjointed.stale ? undefined : unjointed.value)}
      basis={`${basisOf(design)} The formulas give the characteristic (5\u00a0%) value of the same beam.`}
      assumptions={assumptionsOf(design)}
      design={design}
      question={{
        text: `Keep joints of ${stress(ASKED_JOINT)}, and buy the best boards, T30. Where do most beams break?`,
        options: ['In the wood', 'At a joint'],
        tryIt: () => setLessonControls({ jointedGrade: 'T30', jointStrength: ASKED_JOINT }),
        outcome: value &&
          grade === 'T30' &&
          joint === ASKED_JOINT && {
            option: value.jointShare > 0.5 ? 1 : 0,
            reason: `${percent(value.jointShare)} break at a joint. Better boards are wasted until the joints keep up.`,
          },
      }}
    >
      {chain.value && (
        <Card>
          <div className={styles.wideAndNarrow}>
            <Figure
              title="One lamination, stretched in a beam"
              legend={CHAIN_LEGEND}
              actions={
                <Button variant="link" onClick={() => setSpecimen(specimen + 1)}>
                  Try another
                </Button>
              }
            >
              <ChainStrengths chain={chain.value} />
            </Figure>
            <Figure title="Its break (a sketch)">
              <BrokenLink breaksAt={chain.value.breaksAt} />
            </Figure>
          </div>
        </Card>
      )}
      <Card>
        <div className={styles.pair}>
          <Figure title="Where the beams broke" legend={BREAK_LEGEND} stale={now.stale}>
            <div style={{ height: HEIGHT }}>
              {value && <Histogram distribution={value.beams} height={HEIGHT} include={[5, 65]} />}
            </div>
          </Figure>
          <Figure
            title="What a better joint buys"
            caption="Where a curve is flat, only better boards help."
            legend={STRENGTH_SERIES}
            stale={formulas.stale || tests.stale}
          >
            <Curves
              label="The beams' 5 % value against the strength of the joints. The table below has the figures."
              height={HEIGHT}
              x={{
                domain: [JOINTS.min, JOINTS.max],
                quantity: 'stress',
                label: 'Finger-joint strength',
              }}
              y={{ domain: [10, 40], quantity: 'stress', label: 'Beams’ 5 % value' }}
              series={STRENGTH_SERIES}
              pointsOf={(key) =>
                (key === 'simulation' ? tests : formulas).value?.map((point) => ({
                  ...point,
                  x: point.joint,
                }))
              }
              current={value && { ...value, x: value.joint }}
            />
          </Figure>
        </div>
        <SourceTable
          label="For these boards and joints"
          series={STRENGTH_SERIES}
          values={[
            {
              header: '5 % value',
              text: (key) => {
                const strength = value?.[key];
                if (strength !== undefined) return stress(strength);
                return value ? 'Joints too weak' : '–';
              },
            },
          ]}
          notes={NOTES}
          stale={now.stale}
        />
      </Card>
    </Lesson>
  );
}
