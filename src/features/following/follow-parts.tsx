import { logoRss } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import { serverUrl } from '../../device/browser/server-url';
import type { OutboxEntry } from '../../device/device';
import { useDevice, useLive } from '../../device/use-device';
import { atomPathOf, type Follow, type Target } from '../../domain/following/follow';
import { t } from '../../domain/language/translate';
import { describeRefusal } from '../../domain/refusals/refusal';
import { Button } from '../../ui/Button';
import { CopyField } from '../../ui/CopyField';
import { ErrorNote } from '../../ui/ErrorNote';
import { Sheet } from '../../ui/Sheet';
import { SwitchField } from '../../ui/SwitchField';

/** Nothing for an account without an address. */
export function EmailSwitch(props: {
  value: boolean;
  onChange: (byEmail: boolean) => void;
}): ReactNode {
  const { profile } = useLive(useDevice().accounts.session);
  return profile?.email && <SwitchField label={t('Also by email')} {...props} />;
}

/** A browser cannot show a feed, so this gives its address to copy. */
export function AtomButton({ target }: { target: Target }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="quiet" icon={logoRss} onClick={() => setOpen(true)}>
        {t('Atom feed')}
      </Button>
      {isOpen && (
        <Sheet title={t('Atom feed')} onClose={() => setOpen(false)}>
          <CopyField
            label={t('Address of the feed')}
            hint={t('Copy it into your feed reader. It needs no account.')}
            value={new URL(serverUrl(atomPathOf(target)), location.href).href}
          />
        </Sheet>
      )}
    </>
  );
}

export function RefusedFollows({ entries }: { entries: readonly OutboxEntry[] }): ReactNode {
  const { outbox } = useDevice();
  return entries.map(({ action, refusal }) => (
    <ErrorNote key={action.id} error={describeRefusal(refusal ?? { code: 'refused' })}>
      <p>{(action.payload as Partial<Follow>).name}</p>
      <Button variant="secondary" onClick={() => void outbox.discard(action.id)}>
        {t('Dismiss')}
      </Button>
    </ErrorNote>
  ));
}
