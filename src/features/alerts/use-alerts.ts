import { openAlertWatch, type AlertWatch } from '../../device/alerts/alert-watch';
import { useDevice } from '../../device/use-device';

/** The first call starts the watch, which then runs for as long as the page. */
export function useAlerts(): AlertWatch {
  return useDevice().service(openAlertWatch);
}
