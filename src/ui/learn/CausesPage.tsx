import type { ReactNode } from 'react';
import { lessonBeam } from '../../learn/beams';
import type { Causes } from '../../learn/laminating';
import { listOf } from '../../core/format';
import { useCauses, useStudy } from '../../state/learn';
import { useLessonControl } from '../../state/lesson-controls';
import { Figure } from '../charts/Figure';
import { Card } from '../controls/Card';
import { Checkbox } from '../controls/Checkbox';
import { Slider } from '../controls/Slider';
import { BeamElevation, ELEVATION_LEGEND } from '../virtual-test/BeamElevation';
import { BoardsAgainstBeams } from './BoardsAgainstBeams';
import { FLOW_LEGEND, ForceFlow } from './ForceFlow';
import styles from './learn.module.css';
import { Lesson } from './Lesson';
import { PulledBoard } from './PulledBoard';
import { assumptionsOf, basisOf, boardTestOf, count, percent, ratio, stress } from './wording';

const DESIGN = lessonBeam();

const CAUSES = [
  {
    key: 'restraint',
    label: 'Restraint',
    help: 'Glue holds a board straight at its knot.',
  },
  {
    key: 'loadSharing',
    label: 'Load sharing',
    help: 'Its neighbors take load from a soft spot.',
  },
  {
    key: 'dispersion',
    label: 'Dispersion of defects',
    help: 'Knots are short, and seldom lie above one another.',
  },
] as const;

function findingsOf(causes: Causes): string[] {
  const { effects, lambda, fullLambda, beams, boards } = causes;
  const on = CAUSES.filter(({ key }) => effects[key]).map(({ label }) => label.toLowerCase());
  const all = on.length === CAUSES.length;
  const which = all ? 'all three' : listOf(on) || 'none of the three';
  const full = all ? '' : ` With all three, λ at the 5\u00a0% value is ${ratio(fullLambda.p05)}.`;
  return [
    `With ${which}, λ is ${ratio(lambda.p05)} at the 5\u00a0% value and ${ratio(lambda.mean)} at the mean.`,
    `The 5\u00a0% value of ${count(beams.beams)} beams is ${stress(beams.p05)}, against ${stress(boards.p05)} for single boards.${full}`,
  ];
}

export function CausesPage(): ReactNode {
  const [effects, setEffects] = useLessonControl('effects');
  const slot = useCauses(DESIGN, effects);
  const { value, stale } = slot;
  const [place, setPlace] = useLessonControl('spotPlace');
  const [sizePercent, setSizePercent] = useLessonControl('spotPercent');
  const knot = useStudy(
    'weakSpot',
    sizePercent / 100,
    place,
    effects.restraint,
    effects.loadSharing,
  );
  const spot = knot.value;
  return (
    <Lesson
      title="Three things make the laminating effect"
      lead="The gain λ is the beams' bending strength over the boards' tension strength. Switch its causes off, one by one, and watch the pictures."
      controls={CAUSES.map(({ key, label, help }) => (
        <Checkbox
          key={key}
          label={label}
          help={help}
          checked={effects[key]}
          onChange={(checked) => setEffects({ ...effects, [key]: checked })}
        />
      ))}
      slots={[slot, knot]}
      findings={value && findingsOf(value)}
      basis={`${basisOf(DESIGN, value?.beams.beams)} Restraint is fitted to EN 14080, so the split between the causes is this model's own.`}
      assumptions={`${assumptionsOf(DESIGN)} ${boardTestOf(DESIGN)} The designer always has all three causes on. The pictures of one knot are separate calculations, which do not enter λ: beam theory for the pulled board, and bars joined in shear for the flow of force.`}
      design={DESIGN}
      question={{
        text: 'Switch all three off. Are the beams then stronger than single boards, or weaker?',
        options: ['Stronger', 'Weaker'],
        tryIt: () => setEffects({ restraint: false, loadSharing: false, dispersion: false }),
        outcome: value &&
          !Object.values(value.effects).includes(true) && {
            option: value.lambda.p05 > 1 ? 0 : 1,
            reason:
              'A beam holds many boards, and without help from the glue its weakest link ends the test.',
          },
      }}
    >
      {spot && (
        <Card>
          <Slider
            label="Knot size"
            labelAt="beside"
            min={0}
            max={50}
            step={5}
            value={sizePercent}
            text={percent(sizePercent / 100)}
            onChange={setSizePercent}
          />
          <Figure
            title="Restraint: a free board bends at its knot"
            caption="The pull misses the middle of the wood that is left, so the board bends. Red is the calculated stress; the bent shape is a sketch."
          >
            <div className={styles.pair}>
              <PulledBoard title="Alone" size={spot.size} stresses={spot.free} straight={false} />
              <PulledBoard
                title={spot.inBeam.straight ? 'Glued into a beam' : 'In a beam, restraint off'}
                size={spot.size}
                stresses={spot.inBeam}
                straight={spot.inBeam.straight}
                inBeam
              />
            </div>
          </Figure>
          <Figure
            title="Load sharing: force flows round the knot"
            legend={FLOW_LEGEND}
            caption={`Drag the knot. Its lamination carries ${percent(spot.throughKnot)} of its share there, and a neighbor up to ${percent(spot.inNeighbor)}.`}
          >
            <ForceFlow spot={spot} place={place} onMove={setPlace} />
          </Figure>
        </Card>
      )}
      {value && (
        <Card>
          <Figure
            title={`Dispersion: a beam that breaks at ${stress(value.picture.failure.load)}`}
            legend={ELEVATION_LEGEND.slice(1)}
            caption={
              value.effects.dispersion
                ? 'Each weak spot is short, with sound wood above and below it.'
                : 'Switched off: each board is everywhere as weak as at its worst knot.'
            }
            stale={stale}
          >
            <BeamElevation picture={value.picture} />
          </Figure>
          <BoardsAgainstBeams comparison={value} stale={stale} height={200} />
        </Card>
      )}
    </Lesson>
  );
}
