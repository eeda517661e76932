import { ALERT_KINDS } from '../../../src/domain/alerts/alert-actions';
import type { ServerModule } from '../module';
import { historyPublisher, incidentPublisher } from './publish-alert';

export const alertsModule: ServerModule = {
  kinds: [...ALERT_KINDS],
  publishers: [incidentPublisher, historyPublisher],
};
