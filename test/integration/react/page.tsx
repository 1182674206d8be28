import { memo, Suspense, type Ref } from 'react';
import { Badge, Counter, Field, formatTitle, Later, Panel, Theme } from './widgets';

const CachedPanel = memo(Panel);

export const Page = ({ field }: { field?: Ref<HTMLInputElement> }) => (
  <Theme.Provider value="dark">
    <Counter start={1} />
    <Counter.Label />
    <Badge text="new" />
    <Field name="q" ref={field} />
    <CachedPanel title={formatTitle('top')} />
    <Suspense>
      <Later text="later" />
    </Suspense>
  </Theme.Provider>
);
