import type { ReactNode } from 'react';
import { lessonBeam } from '../../learn/beams';
import type { BoardsAndBeams } from '../../learn/laminating';
import type { BeamPicture } from '../../models/beam-test/picture';
import { formatQuantity } from '../../core/format';
import { useStudy } from '../../state/learn';
import { useLessonControl } from '../../state/lesson-controls';
import { useUnits } from '../../state/settings';
import { Figure } from '../charts/Figure';
import { Card } from '../controls/Card';
import { Slider } from '../controls/Slider';
import { BeamElevation, ELEVATION_LEGEND } from '../virtual-test/BeamElevation';
import { BoardsAgainstBeams, HIGHEST_STRESS } from './BoardsAgainstBeams';
import styles from './learn.module.css';
import { Lesson } from './Lesson';
import { Rack } from './Rack';
import { assumptionsOf, basisOf, boardTestOf, percent, ratio, stress } from './wording';

const DESIGN = lessonBeam();

const ASKED_STRESS = 40;

const countOf = (broken: readonly boolean[]): number => broken.filter(Boolean).length;

function findingsOf(
  { boards, beams, lambda }: BoardsAndBeams,
  load: number,
  [brokenBoards, brokenBeams]: readonly [number, number],
): string[] {
  const overtaken = brokenBeams > brokenBoards ? ' The best boards outlast the beams.' : '';
  return [
    `At ${stress(load)}, ${brokenBoards} of the boards and ${brokenBeams} of the beams have broken.${overtaken}`,
    `Engineers design with the 5\u00a0% value, below which one piece in twenty breaks. It is ${stress(boards.p05)} for the boards and ${stress(beams.p05)} for the beams. Their ratio is the laminating effect: λ = ${ratio(lambda.p05)}.`,
    `At the mean, λ is only ${ratio(lambda.mean)}. Gluing mostly evens timber out: the scatter falls from ${percent(boards.cov)} to ${percent(beams.cov)}.`,
  ];
}

function LatestBeam(props: { pictures: readonly BeamPicture[]; load: number }): ReactNode {
  const { pictures, load } = props;
  const ranked = pictures.toSorted((a, b) => a.failure.load - b.failure.load);
  const latest = ranked.findLast(({ failure }) => failure.load <= load);
  const picture = latest ?? ranked[0];
  if (!picture) return null;
  const strength = stress(picture.failure.load);
  return (
    <Card>
      <Figure
        title={
          latest
            ? `The beam that broke most recently, at ${strength}`
            : `The weakest of these beams, which holds until ${strength}`
        }
        legend={ELEVATION_LEGEND.slice(1)}
        caption="A cell is a short length of one board. A weak one stands for a knot."
      >
        <BeamElevation picture={picture} load={load} depth={105} />
      </Figure>
    </Card>
  );
}

export function LaminatingPage(): ReactNode {
  const [load, setLoad] = useLessonControl('stress');
  const units = useUnits();
  const slot = useStudy('boardsAndBeams', DESIGN);
  const { value } = slot;
  const boards = value?.boardStrengths.map((strength) => strength <= load) ?? [];
  const beams = value?.pictures.map(({ failure }) => failure.load <= load) ?? [];
  return (
    <Lesson
      title="A beam is more reliable than its boards"
      lead="Here are single boards, and beams glued from the same timber. Raise the stress and watch which break first."
      controls={
        <Slider
          label="Stress"
          help="Tension in a board; bending stress at the underside of a beam."
          min={0}
          max={HIGHEST_STRESS}
          step={0.5}
          value={load}
          text={formatQuantity(load, 'stress', units)}
          onChange={setLoad}
        />
      }
      slots={[slot]}
      findings={value && findingsOf(value, load, [countOf(boards), countOf(beams)])}
      basis={basisOf(DESIGN)}
      assumptions={`${assumptionsOf(DESIGN)} ${boardTestOf(DESIGN)} Each piece drawn stands for one hundredth of those tested.`}
      design={DESIGN}
      question={{
        text: `Raise the stress to ${stress(ASKED_STRESS)}. Do more boards survive, or more beams?`,
        options: ['Boards', 'Beams'],
        tryIt: () => setLoad(ASKED_STRESS),
        outcome: load === ASKED_STRESS && {
          option: countOf(boards) < countOf(beams) ? 0 : 1,
          reason:
            'A few boards are nearly flawless, and no beam is. Gluing trims both ends of the scatter, and design needs only the low end.',
        },
      }}
    >
      <Card>
        <div className={styles.pair}>
          <Rack kind="boards" title="100 boards, pulled" broken={boards} />
          <Rack kind="beams" title="100 beams, bent" broken={beams} />
        </div>
        <BoardsAgainstBeams comparison={value} stress={load} height={200} />
      </Card>
      {value && <LatestBeam pictures={value.pictures} load={load} />}
    </Lesson>
  );
}
