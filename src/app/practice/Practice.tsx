import { type ReactNode, useEffect, useState } from 'react';
import { messageOf } from '../../core/errors.ts';
import { asActivity } from '../../engine/activity.ts';
import { emptyWork } from '../../engine/work.ts';
import type { Level } from '../../protocol/exercises.ts';
import { Icon, IconButton } from '../../react/Icon.tsx';
import { onDemand } from '../../react/on-demand.tsx';
import { writeEntry } from '../browser/address.ts';
import { writeHistory } from '../browser/history.ts';
import { page, usePage } from '../browser/use-page.ts';
import { copyText } from '../export/clipboard.ts';
import { chooseType } from '../state/actions/opening.ts';
import { workOf } from '../state/actions/show.ts';
import { showsFile } from '../state/file-contents.ts';
import type { Posing } from '../state/model.ts';
import { FORMAT_VERSION } from '../storage/format.ts';
import { Menu } from '../widgets/Menu.tsx';
import { TypeChoice } from '../widgets/TypeChoice.tsx';
import { LocalNote } from './LocalNote.tsx';
import { Progress } from './Progress.tsx';
import { QuestionView } from './QuestionView.tsx';
import { OWN } from './session.ts';
import { pageAddress, pose, session, useSession } from './use-session.ts';

const Teacher = onDemand(async () => (await import('./Teacher.tsx')).Teacher);

/** Whether the address poses this question already, however it is spelled there. */
function isInAddress(fragment: string): boolean {
  const [now, next] = [location.hash, fragment].map((hash) => new URLSearchParams(hash.slice(1)));
  const seed = now.get('practice');
  if (seed === OWN) return next.get('practice') === OWN;
  const type = now.get('type') ?? page.registry.ids[0];
  return seed !== null && Number(seed) === Number(next.get('practice')) && type === next.get('type');
}

/** The whole page, while a question is posed. */
export function Practice({ posing }: { posing: Posing }): ReactNode {
  const embedded = usePage((state) => state.embedded);
  const { sitting, failure, warning } = useSession((state) => state);
  const [notice, setNotice] = useState<ReactNode>();
  const { work } = posing;
  const origin = sitting?.question.origin;
  const fragment =
    sitting &&
    `${sitting.link}${sitting.link.includes('&v=') ? '' : `&v=${FORMAT_VERSION}`}${embedded ? '&embed=1' : ''}`;

  useEffect(() => {
    setNotice(undefined);
    void asActivity(session.pose(posing));
  }, [posing]);
  useEffect(() => () => session.close(), []);
  useEffect(() => {
    if (!fragment) return;
    // A question that is made of a file stays out of the address, as the file does.
    if (fragment.includes(`&practice=${OWN}`) && showsFile(page.get()))
      return void (isInAddress(fragment) || writeEntry(undefined, 'pushState'));
    // Each question is an entry of the history, so that Back leads to the one before, and from the first to the own work.
    writeHistory(embedded || isInAddress(fragment) ? 'replaceState' : 'pushState', null, fragment);
  }, [fragment, embedded]);

  const next = async (level: Level): Promise<void> =>
    pose(await session.next(work, level, origin?.topic).catch(() => ({ work })));
  const copyLink = (): Promise<void> =>
    copyText(Promise.resolve(pageAddress() + fragment)).then(
      () =>
        setNotice(
          <>
            Link copied.
            <LocalNote subject="It works" />
          </>,
        ),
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
          <TypeChoice type={work.type} choose={(type) => asActivity(session.switched(workOf(page, type)).then(pose))} />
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
