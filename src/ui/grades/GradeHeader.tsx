import { useState, type ReactNode } from 'react';
import { gradesInUse } from '../../core/design';
import { isEarlierCopy } from '../../registry/grades';
import { isEqual } from '../../core/equal';
import type { Grade } from '../../core/grade';
import { useDesign } from '../../state/design';
import {
  changesDesignOnly,
  discardGrade,
  freeGradeName,
  keepGrade,
  renameGrade,
  takeFromLibrary,
  type GradeCopies,
} from '../../state/grade-editing';
import { hrefOf, navigate } from '../../state/route';
import { Badge } from '../controls/Badge';
import { Button, ButtonLink } from '../controls/Button';
import { Card } from '../controls/Card';
import { Dialog } from '../controls/Dialog';
import { GradeSwatch } from '../drawings/GradeSwatch';
import { GradeNameField } from './GradeNameField';
import styles from './grades.module.css';
import { addAndOpen } from './open-grade';

interface Props {
  readonly grade: Grade;
  readonly copies: GradeCopies;
}

function whereChangesGo(copies: GradeCopies): string {
  const { inDesign, own, builtIn } = copies;
  if (changesDesignOnly(copies)) {
    const differs = own ? 'The open design’s copy differs from the one in your library. ' : '';
    return `${differs}Changes apply to the open design only, and Undo takes them back.`;
  }
  const place = builtIn ? ', in place of the built-in grade' : '';
  return `Changes are saved in your library${place}.${inDesign ? ' The open design follows them.' : ''}`;
}

export function GradeHeader({ grade, copies }: Props): ReactNode {
  const { id } = grade;
  const { own, builtIn } = copies;
  const [asking, setAsking] = useState<'copy' | 'rename'>();
  const inUse = gradesInUse(useDesign()).has(id);
  const changed = builtIn !== undefined && !isEqual(grade, builtIn);
  const difference = isEarlierCopy(grade) ? 'older version' : 'changed';
  const outOfStep = changesDesignOnly(copies) && (own !== undefined || !isEqual(grade, builtIn));
  const rename = (name: string): void => {
    if (name === id) return setAsking(undefined);
    renameGrade(id, name);
    location.replace(hrefOf('grades', 'edit', name));
  };
  const remove = (): void => {
    discardGrade(id);
    navigate('grades');
  };
  return (
    <Card aria-label={`The grade ${id}`} className={styles.header}>
      <div className="row">
        <h2 className={styles.title} tabIndex={-1}>
          <GradeSwatch grade={grade} size={22} /> {id}
        </h2>
        <Badge tone={changed ? 'warning' : 'neutral'}>
          {builtIn
            ? `built-in${changed ? `, ${difference}` : ''}`
            : own
              ? 'my grade'
              : 'in this design only'}
        </Badge>
        <div className={`row ${styles.atEnd}`}>
          <Button icon="copy" onClick={() => setAsking('copy')}>
            Copy
          </Button>
          {!builtIn && <Button onClick={() => setAsking('rename')}>Rename</Button>}
          {!builtIn && (own || !inUse) && (
            <Button icon="remove" onClick={remove}>
              Delete
            </Button>
          )}
          {builtIn && (changed || own) && (
            <Button icon="undo" onClick={() => discardGrade(id)}>
              Restore the built-in grade
            </Button>
          )}
          <ButtonLink href={hrefOf('grades')}>All grades</ButtonLink>
          <ButtonLink variant="primary" href={hrefOf('design')}>
            To the design
          </ButtonLink>
        </div>
      </div>
      <p className="row small">
        <span className="muted">{whereChangesGo(copies)}</span>
        {outOfStep && (
          <Button variant="link" onClick={() => keepGrade(grade)}>
            {own ? 'Overwrite the library’s' : 'Keep in my library'}
          </Button>
        )}
        {outOfStep && own && (
          <Button variant="link" onClick={() => takeFromLibrary(id)}>
            Use the library’s
          </Button>
        )}
      </p>
      {asking && (
        <Dialog
          title={asking === 'copy' ? 'Copy the grade' : 'Rename the grade'}
          onClose={() => setAsking(undefined)}
        >
          {asking === 'copy' ? (
            <GradeNameField
              suggestion={freeGradeName(`${id} copy`)}
              action="Make the copy"
              onSubmit={(name) => addAndOpen({ ...grade, id: name })}
            />
          ) : (
            <GradeNameField renaming suggestion={id} action="Rename" onSubmit={rename} />
          )}
        </Dialog>
      )}
    </Card>
  );
}
