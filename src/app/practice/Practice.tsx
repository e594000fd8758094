import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import { emptyWork } from '../../engine/work.ts';
import type { Level } from '../../protocol/exercises.ts';
import { Icon, IconButton } from '../../react/Icon.tsx';
import { onDemand } from '../../react/on-demand.tsx';
import { page, usePage } from '../browser/use-page.ts';
import { copyText } from '../export/clipboard.ts';
import { chooseType } from '../state/actions/opening.ts';
import { workOf } from '../state/actions/show.ts';
import type { Posing } from '../state/model.ts';
import { FORMAT_VERSION } from '../storage/schema.ts';
import { Menu } from '../widgets/Menu.tsx';
import { TypeChoice } from '../widgets/TypeChoice.tsx';
import { Progress } from './Progress.tsx';
import { QuestionView } from './QuestionView.tsx';
import { pageAddress, pose, session, useSession } from './use-session.ts';

const Teacher = onDemand(async () => (await import('./Teacher.tsx')).Teacher);

/** The whole page, while a question is posed. */
export function Practice({ posing }: { posing: Posing }): ReactNode {
  const embedded = usePage((state) => state.embedded);
  const { sitting, failure, warning } = useSession((state) => state);
  const [notice, setNotice] = useState<string>();
  const { work } = posing;
  const origin = sitting?.question.origin;
  const fragment =
    sitting &&
    `${sitting.link}${sitting.link.includes('&v=') ? '' : `&v=${FORMAT_VERSION}`}${embedded ? '&embed=1' : ''}`;

  useEffect(() => {
    setNotice(undefined);
    void session.pose(posing);
  }, [posing]);
  useEffect(() => () => session.store.setState({ sitting: undefined, failure: undefined }), []);
  useEffect(() => {
    if (fragment) history.replaceState(null, '', fragment);
  }, [fragment]);

  const next = async (level: Level): Promise<void> =>
    pose(await session.next(work, level, origin?.topic).catch(() => ({ work })));
  const copyLink = (): Promise<void> =>
    copyText(Promise.resolve(pageAddress() + fragment)).then(
      () => setNotice('Link copied.'),
      (error: unknown) => setNotice(messageOf(error)),
    );
  const leave = (): void => {
    pose(undefined);
    if (!page.get().shown) void chooseType(page, work.type);
  };

  return (
    <div className="espalier page practice">
      {!embedded && (
        <header>
          <h1>
            <img src="./icon.svg" alt="" width={26} height={26} />
            Practice
          </h1>
          <TypeChoice
            type={work.type}
            choose={(type) => pose({ work: { ...emptyWork(type), settings: workOf(page, type).settings } })}
          />
          <div className="tools">
            <button type="button" className="quiet" popoverTarget="progress">
              Progress
            </button>
            <Menu id="progress">
              <Progress type={work.type} level={origin?.level ?? 1} setLevel={next} />
            </Menu>
            <button type="button" className="quiet" popoverTarget="teacher">
              Teacher
            </button>
            <Menu id="teacher">
              <Teacher work={work} seed={origin?.seed ?? 1} />
            </Menu>
            <button type="button" className="quiet" disabled={!sitting} onClick={copyLink}>
              <Icon name="link" />
              <span className="wide-only">Copy link</span>
            </button>
            <IconButton icon="close" label="Leave practice" onClick={leave} />
          </div>
        </header>
      )}
      <main>
        {embedded && <h1 className="unseen">Practice</h1>}
        <div className="messages" aria-live="polite">
          {(notice ?? warning) && <p className="message">{notice ?? warning}</p>}
          {failure && (
            <div className="message error">
              <div role="alert">{failure}</div>
              {posing.seed !== undefined && (
                <button type="button" onClick={() => pose({ work: emptyWork(work.type) })}>
                  Another question
                </button>
              )}
            </div>
          )}
        </div>
        {sitting && <QuestionView key={sitting.link} sitting={sitting} next={origin && (() => next(origin.level))} />}
      </main>
    </div>
  );
}
