import { Suspense, type ReactNode } from 'react';
import { bendingTestsFor } from '../../registry/standards';
import { useLayup } from '../../state/design';
import { useRoute } from '../../state/route';
import { Page } from '../controls/Page';
import { Progress } from '../controls/Progress';
import { TEST_VIEWS } from '../standards/on-demand';
import { TimberTest } from './TimberTest';

/** A layup that several simulations test has a tab for each. */
export function VirtualTestView(): ReactNode {
  const layup = useLayup();
  const [, page] = useRoute();
  const tests = bendingTestsFor(layup);
  const views = TEST_VIEWS.filter(({ cards }) => tests.some((test) => test in cards));
  const shown = views.find(({ key }) => key === page) ?? (layup.reinforced ? views[0] : undefined);
  const tabs = [
    ...(layup.reinforced ? [] : [{ label: 'Boards and joints' }]),
    ...views.map(({ key, name }) => ({ route: key, label: name })),
  ];
  return (
    <Page title="Virtual test" tabsLabel="Model" tabs={tabs} open={shown?.key}>
      {shown ? (
        <Suspense fallback={<Progress label="Loading" />}>
          <shown.View />
        </Suspense>
      ) : (
        <TimberTest layup={layup} />
      )}
    </Page>
  );
}
