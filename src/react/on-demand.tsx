import { type ComponentType, type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../core/errors.ts';
import { asActivity } from '../engine/activity.ts';

export function NotShown({ cause }: { cause: string }): ReactNode {
  return (
    <p className="espalier-error" role="alert">
      This part could not be shown: {cause}. Reload the page to try again.
    </p>
  );
}

/** A component that is fetched when it is first shown. React's `lazy` would hold it back for 300 ms more. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  let Loaded: ComponentType<Props> | undefined;
  return function OnDemand(props: Props): ReactNode {
    const [outcome, setOutcome] = useState<{ cause?: string }>();
    useEffect(() => {
      asActivity(load()).then(
        (component) => {
          Loaded = component;
          setOutcome({});
        },
        (error: unknown) => setOutcome({ cause: messageOf(error) }),
      );
    }, [load]);
    return Loaded ? <Loaded {...props} /> : outcome?.cause && <NotShown cause={outcome.cause} />;
  };
}
