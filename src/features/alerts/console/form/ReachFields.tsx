import type { ReactNode } from 'react';
import { t } from '../../../../domain/language/translate';
import { Card } from '../../../../ui/Card';
import { TextField } from '../../../../ui/Fields';
import { LanguagePicker } from '../../settings/LanguagePicker';
import { Slot } from './Slot';
import type { Editing } from './use-composing';

export function ReachFields({ draft, edit }: Editing): ReactNode {
  return (
    <Card title={t('Languages and link')}>
      <Slot field="languages">
        <LanguagePicker
          value={draft.languages}
          onChange={(languages) => edit((now) => ({ ...now, languages }))}
        />
      </Slot>
      <Slot field="webUrl">
        {(validity) => (
          <TextField
            label={t('Web link (optional)')}
            hint={t('A page where people can read more.')}
            inputMode="url"
            autoComplete="off"
            autoCapitalize="none"
            value={draft.webUrl}
            onChange={(webUrl) => edit((now) => ({ ...now, webUrl }))}
            {...validity}
          />
        )}
      </Slot>
    </Card>
  );
}
