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

type OnDemand<Props> = ComponentType<Props> & {
  /** Fetches it ahead, so that it is there in the very render that first shows it. It never rejects. */
  preload(): Promise<unknown>;
};

/** A component that is fetched when it is first shown. React's `lazy` would hold it back for 300 ms more. */
export function onDemand<Props extends object>(load: () => Promise<ComponentType<Props>>): OnDemand<Props> {
  let Loaded: ComponentType<Props> | undefined;
  const preload = (): Promise<{ cause?: string }> =>
    asActivity(load()).then(
      (component) => {
        Loaded = component;
        return {};
      },
      (error: unknown) => ({ cause: messageOf(error) }),
    );
  function OnDemand(props: Props): ReactNode {
    const [outcome, setOutcome] = useState<{ cause?: string }>();
    useEffect(() => void preload().then(setOutcome), [preload]);
    return Loaded ? <Loaded {...props} /> : outcome?.cause && <NotShown cause={outcome.cause} />;
  }
  return Object.assign(OnDemand, { preload });
}
