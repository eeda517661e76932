import { ALERT_KINDS } from '../../../src/domain/alerts/alert-actions';
import { SETTINGS_KINDS } from '../../../src/domain/alerts/settings-actions';
import type { ServerModule } from '../module';
import { historyPublisher, incidentPublisher } from './publish-alert';
import { authorityPublisher, instructionsPublisher } from './publish-settings';

export const alertsModule: ServerModule = {
  kinds: [...ALERT_KINDS, ...SETTINGS_KINDS],
  publishers: [incidentPublisher, historyPublisher, authorityPublisher, instructionsPublisher],
};
