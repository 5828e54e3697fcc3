import type { ReactNode } from 'react';
import type { Residual } from '../../core/contracts/design-code';
import { formatQuantity } from '../../core/format';
import type { Layup } from '../../core/layup';
import type { Member } from '../../core/member/fields';
import { useUnits } from '../../state/settings';
import { applyFireLayup } from '../../state/span/fire-layup';
import type { Loading } from '../../state/span/loads';
import { Button } from '../controls/Button';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { shortened } from '../charts/labels';
import { Facts } from '../controls/lists';
import { gradeColor } from '../drawings/grade-color';
import { ON_WOOD } from '../drawings/inks';
import { laminationLines } from '../drawings/lamination-lines';
import { LayupThumbnail } from '../drawings/LayupThumbnail';
import styles from './span.module.css';
import { fireLayupText, sizeText } from './wording';

const HEIGHT = 200;
const MOST_WIDTH = 120;
const LABEL_WIDTH = 70;

interface CharredProps {
  readonly layup: Layup;
  readonly residual: Residual;
}

function CharredSection({ layup, residual }: CharredProps): ReactNode {
  const beamWidth = residual.width + 2 * residual.charDepth;
  const scale = Math.min(HEIGHT / layup.depth, MOST_WIDTH / beamWidth);
  const [width, depth, char] = [beamWidth * scale, layup.depth * scale, residual.charDepth * scale];
  const y = (height: number): number => depth - height * scale;
  const charLine = `M${char} 0V${depth - char}H${width - char}V0`;
  return (
    <svg
      width={width + LABEL_WIDTH}
      height={depth}
      role="img"
      aria-label="The section, charred on its bottom and sides"
      style={{ flex: 'none' }}
    >
      {layup.bands.map((band) => (
        <g key={band.bottom}>
          <rect
            width={width}
            y={y(band.top)}
            height={y(band.bottom) - y(band.top)}
            fill={gradeColor(band.grade)}
          />
          <path d={laminationLines(band, y, 0, width)} stroke={ON_WOOD} strokeOpacity={0.4} />
          {y(band.bottom) - y(band.top) >= 12 && (
            <text x={width + 6} y={y((band.top + band.bottom) / 2)} dy="0.35em">
              {shortened(band.grade.id, LABEL_WIDTH - 6)}
            </text>
          )}
        </g>
      ))}
      <path d={`${charLine}H${width}V${depth}H0V0z`} fill="#1a1410" fillOpacity={0.72} />
      <path d={charLine} fill="none" stroke="#f2681f" strokeWidth={1.5} />
    </svg>
  );
}

export function CharredCard({
  layup,
  residual,
  member,
}: CharredProps & { readonly member: Member }): ReactNode {
  const units = useUnits();
  const facts = {
    'Lost on three sides': formatQuantity(residual.charDepth, 'length', units),
    'Section left': sizeText(residual.width, residual.depth, units),
    'Strength of the laminations left': formatQuantity(residual.strength, 'stress', units),
    'Moment that it carries': formatQuantity(residual.resistance, 'moment', units),
  };
  return (
    <Card title={`After ${member.fireMinutes} minutes of fire`}>
      <div className={styles.beside}>
        <CharredSection layup={layup} residual={residual} />
        <Facts className={styles.facts} facts={Object.entries(facts)} />
      </div>
      {member.braced && (
        <p className="muted small">This counts on a deck that lasts as long as the fire.</p>
      )}
    </Card>
  );
}

/** For a code whose fire rules are edits of the layup. */
export function FireLayupCard({ loading, layup }: { loading: Loading; layup: Layup }): ReactNode {
  const { fireLayups } = loading.code;
  if (!fireLayups) return null;
  const held = fireLayupText(layup.design);
  return (
    <Card title="Fire layup">
      <div className={styles.beside}>
        <LayupThumbnail design={layup.design} height={130} labeled />
        <div className="stack">
          <div aria-live="polite">
            {held ? (
              <Callout tone="warning">{held}</Callout>
            ) : (
              <p className="muted">{fireLayups.about}</p>
            )}
          </div>
          <div className="row">
            {fireLayups.edits.map((edit) => (
              <Button key={edit.rating} onClick={() => applyFireLayup(edit)}>
                Add for {edit.rating}
              </Button>
            ))}
          </div>
        </div>
      </div>
    </Card>
  );
}
