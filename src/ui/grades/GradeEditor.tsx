import { useEffect, useRef, type ReactNode } from 'react';
import { withInput } from '../../core/edits/grades';
import { doubtsAbout } from '../../registry/grades';
import { METHOD_KEYS } from '../../registry/standards';
import { isReinforcement } from '../../core/grade';
import { GRADE_SECTIONS } from '../../standards/grade-inputs';
import { changeGrade, useGradeCopies } from '../../state/grade-editing';
import { useAnalysis } from '../../state/results';
import { hrefOf } from '../../state/route';
import { Callout } from '../controls/Callout';
import { Card } from '../controls/Card';
import { DraftInput } from '../controls/DraftInput';
import { missingOf } from '../working/steps';
import { GradeHeader } from './GradeHeader';
import { GradeSection } from './GradeSection';

interface Props {
  readonly id: string;
  /** Of the field to open at. */
  readonly path?: string;
}

export function GradeEditor({ id, path }: Props): ReactNode {
  const copies = useGradeCopies(id);
  const grade = copies.inDesign ?? copies.own ?? copies.builtIn;
  const analysis = useAnalysis().value;
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const find = (at = ''): HTMLElement | null | undefined =>
      root.current?.querySelector(`[data-path="${CSS.escape(at)}"]`);
    const target = find(path) ?? find(path?.split('.')[0]);
    // A frame later, since the app scrolls to the top on entering a view.
    const frame = requestAnimationFrame(() => {
      if (target) target.scrollIntoView({ block: 'center' });
      else scrollTo(0, 0);
      const start = target?.querySelector<HTMLElement>('input, select, button');
      (start ?? root.current?.querySelector('h2'))?.focus({ preventScroll: true });
    });
    return () => cancelAnimationFrame(frame);
  }, [path]);

  if (!grade) {
    return (
      <Callout tone="warning" action={<a href={hrefOf('grades')}>All grades</a>}>
        <span>Neither the library nor the open design has a grade named {id}.</span>
      </Callout>
    );
  }
  const missing = METHOD_KEYS.flatMap((key) => missingOf(analysis?.[key])).filter(
    (input) => input.grade === id,
  );
  const sections = GRADE_SECTIONS.filter(
    ({ forReinforcement = false }) => forReinforcement === isReinforcement(grade),
  );
  const doubts = doubtsAbout(grade);
  return (
    <div ref={root} className="stack">
      <GradeHeader grade={grade} copies={copies} />
      <Card>
        <DraftInput
          label="Description"
          maxLength={300}
          value={grade.description ?? ''}
          onChange={(text) =>
            changeGrade(withInput(grade, 'description', text.trim() || undefined))
          }
        />
      </Card>
      {sections.map((section) => (
        <GradeSection key={section.title} {...{ grade, section, missing, doubts }} target={path} />
      ))}
    </div>
  );
}
