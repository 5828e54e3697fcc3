import type { ReactNode } from 'react';
import type { RankedBeam } from '../../models/beam-test/distribution';
import type { BeamPicture } from '../../models/beam-test/picture';
import type { Design } from '../../core/design';
import { formatNumber, formatQuantity } from '../../core/format';
import { useUnits } from '../../state/settings';
import { useBeamPicture } from '../../state/virtual-test';
import { Figure } from '../charts/Figure';
import { Amount } from '../controls/Amount';
import { Button } from '../controls/Button';
import { Card } from '../controls/Card';
import { classes } from '../controls/classes';
import { Segmented } from '../controls/Segmented';
import { Slider } from '../controls/Slider';
import { SlotStatus } from '../controls/SlotStatus';
import { NAMED_BEAMS, type BeamChoice } from './beam-choice';
import { BeamElevation, ELEVATION_LEGEND } from './BeamElevation';
import { CloseUp } from './CloseUp';
import { CrackTable } from './CrackTable';
import { useRisingLoad } from './use-rising-load';
import styles from './virtual-test.module.css';

interface Props {
  readonly design: Design;
  /** Absent while the run that ranks the beams is under way. */
  readonly ranked: RankedBeam | undefined;
  readonly beams: number;
  readonly choice: BeamChoice;
  readonly onChoose: (choice: BeamChoice) => void;
}

function rankText(rank: number, beams: number): string {
  if (rank === 0) return 'No beam is weaker.';
  const [weaker, all] = [rank, beams].map((count) => formatNumber(count, 0));
  return `${weaker} of the ${all} beams ${rank === 1 ? 'is' : 'are'} weaker.`;
}

function Summary(props: { picture: BeamPicture; rank?: number; beams: number }): ReactNode {
  const { beam, failure, failureMoment } = props.picture;
  return (
    <p data-testid="beam-summary">
      Beam {formatNumber(beam + 1, 0)} fails at{' '}
      <strong>
        <Amount value={failure.load} quantity="stress" />
      </strong>
      , a moment of <Amount value={failureMoment} quantity="moment" />.
      {props.rank !== undefined && ` ${rankText(props.rank, props.beams)}`}
    </p>
  );
}

export function OneBeam({ design, ranked, beams, choice, onChoose }: Props): ReactNode {
  const slot = useBeamPicture(design, ranked?.beam);
  const { value: picture, stale } = slot;
  const { share, setShare, replay } = useRisingLoad();
  const units = useUnits();
  const load = share * (picture?.failure.load ?? 0);
  const chooser = (
    <Segmented
      label="Beam to show"
      options={NAMED_BEAMS}
      value={typeof choice === 'string' ? choice : undefined}
      onChange={onChoose}
    />
  );
  return (
    <Card aria-label="One beam" aria-busy={ranked !== undefined && slot.state === 'running'}>
      <Figure title="One beam, rebuilt" actions={chooser} legend={ELEVATION_LEGEND} stale={stale}>
        {picture ? (
          <>
            <Summary picture={picture} rank={stale ? undefined : ranked?.rank} beams={beams} />
            <BeamElevation picture={picture} load={load} />
          </>
        ) : (
          <p className={classes('muted', styles.awaited)}>A beam appears when the run ends.</p>
        )}
      </Figure>
      {slot.state === 'error' && <SlotStatus label="Rebuilding the beam" slot={slot} />}
      {picture && (
        <>
          <div className={classes(styles.loadControls, 'screen-only')}>
            <Slider
              label="Load, as bending stress"
              min={0}
              max={200}
              value={Math.round(200 * share)}
              text={formatQuantity(load, 'stress', units)}
              onChange={(value) => setShare(value / 200)}
            />
            <Button onClick={replay}>Replay the test</Button>
          </div>
          <div className={classes(styles.pair, styles.beamDetail, stale && 'stale')}>
            <CrackTable picture={picture} load={load} />
            <CloseUp picture={picture} load={load} />
          </div>
        </>
      )}
    </Card>
  );
}
