import { lazy, type ComponentType } from 'react';
import { byStandard, type RegisteredStandard } from '../../registry/standards';

type ViewFile = { default: ComponentType };
type Loader = () => Promise<ViewFile>;

/** Loads each standard's view when it is first shown. */
function onDemand(found: Record<string, Loader>): (RegisteredStandard & { View: ComponentType })[] {
  return byStandard(found).map(([standard, load]) => ({ ...standard, View: lazy(load) }));
}

/** Under Virtual test, for a standard whose simulation is a bending test. */
export const TEST_VIEWS = onDemand(import.meta.glob<ViewFile>('./*/TestView.tsx'));

/** Under Grades and tests, for a standard that builds grades. */
export const GRADE_PAGES = onDemand(import.meta.glob<ViewFile>('./*/GradePage.tsx')).flatMap(
  ({ gradePage, name, View }) => (gradePage ? { ...gradePage, name, View } : []),
);

/** Beside those, for a standard that has published values to look up. */
export const REFERENCE_PAGES = onDemand(
  import.meta.glob<ViewFile>('./*/ReferencePage.tsx'),
).flatMap(({ referencePage, View }) => (referencePage ? { ...referencePage, View } : []));

/** On a standard's card and in its chapter of the report, once it has a result. */
export const RESULT_NOTES = onDemand(import.meta.glob<ViewFile>('./*/ResultNote.tsx'));
