import { globeOutline, imageOutline, languageOutline, megaphoneOutline } from 'ionicons/icons';
import { useState, type ReactNode } from 'react';
import type { Authority } from '../../../domain/alerts/authority';
import { webUrlSchema } from '../../../domain/alerts/content';
import { saveAuthority } from '../../../domain/alerts/settings-actions';
import { t } from '../../../domain/language/translate';
import { Hint, RowList } from '../../../ui/Card';
import { TextField } from '../../../ui/Fields';
import { MenuRow } from '../../../ui/MenuRow';
import { AdminScreen } from '../../admin/AdminScreen';
import { RefusedChanges, WaitingBadge, type Editing } from '../../admin/Changes';
import { FormSheet } from '../../admin/FormSheet';
import { languageName } from './language-names';
import { LanguagePicker } from './LanguagePicker';
import { LogoField } from './LogoField';
import styles from './Settings.module.css';
import { useAlertSettings } from './use-alert-settings';

type Details = Omit<Authority, 'id'>;

export function AuthorityScreen(): ReactNode {
  const settings = useAlertSettings();
  const { name, webUrl, logo, languages } = settings.authority;
  const [editing, setEditing] = useState<Editing<Details> | null>(null);
  const edit = (): void => setEditing({ payload: { name, webUrl, logo, languages } });

  return (
    <AdminScreen
      title={t('Authority')}
      purpose={t('Who the town’s alerts come from. People see this on every alert.')}
      source={settings}
      back="/staff/alerts"
    >
      <RefusedChanges
        changes={settings.refused(saveAuthority)}
        nameOf={(details) => details.name}
        onMend={setEditing}
      />
      <RowList label={t('Authority')}>
        <MenuRow
          icon={megaphoneOutline}
          title={t('Name')}
          detail={name}
          badge={settings.waiting(saveAuthority).length > 0 && <WaitingBadge />}
          to={edit}
        />
        <MenuRow
          icon={globeOutline}
          title={t('Web link')}
          detail={webUrl ?? t('None yet')}
          to={edit}
        />
        <MenuRow
          icon={imageOutline}
          title={t('Logo')}
          detail={logo ? undefined : t('None yet')}
          badge={logo && <img className={styles.thumbnail} src={logo} alt={t('The logo')} />}
          to={edit}
        />
        <MenuRow
          icon={languageOutline}
          title={t('Languages')}
          detail={languages.map(languageName).join(', ')}
          to={edit}
        />
      </RowList>
      {editing && (
        <AuthoritySheet
          details={editing.payload}
          onSave={(details) => settings.send(saveAuthority, details, editing.mends)}
          onClose={() => setEditing(null)}
        />
      )}
    </AdminScreen>
  );
}

interface AuthoritySheetProps {
  details: Details;
  onSave: (details: Details) => Promise<void>;
  onClose: () => void;
}

function AuthoritySheet({ details, onSave, onClose }: AuthoritySheetProps): ReactNode {
  const [form, setForm] = useState(details);
  const change = (changes: Partial<Details>): void =>
    setForm((before) => ({ ...before, ...changes }));
  const webUrl = withScheme(form.webUrl?.trim() ?? '');
  const isLinkBroken =
    webUrl !== null && (/\s/.test(webUrl) || !webUrlSchema.safeParse(webUrl).success);

  return (
    <FormSheet
      title={t('Edit the authority')}
      values={form}
      problem={isLinkBroken && t('The web link must be an address, such as https://example.org.')}
      onSave={() => onSave({ ...form, webUrl })}
      onClose={onClose}
    >
      <TextField
        label={t('Name')}
        required
        maxLength={200}
        value={form.name}
        onChange={(name) => change({ name })}
      />
      <TextField
        label={t('Web link')}
        hint={t('Where people can read more. It may stay empty.')}
        inputMode="url"
        autoCapitalize="off"
        maxLength={490}
        value={form.webUrl ?? ''}
        onChange={(typed) => change({ webUrl: typed })}
      />
      <LogoField value={form.logo} onChange={(logo) => change({ logo })} />
      <LanguagePicker value={form.languages} onChange={(languages) => change({ languages })} />
      <Hint>
        {t('A new alert starts with these. The first is shown to people who read none of them.')}
      </Hint>
    </FormSheet>
  );
}

/** People type "example.org". */
function withScheme(address: string): string | null {
  if (address === '') return null;
  return /^[a-z]+:(?!\d)/i.test(address) ? address : `https://${address}`;
}
