import { createRoot } from 'react-dom/client';
import { openBrowserDevice } from '../device/browser/open-browser-device';
import { DeviceContext } from '../device/use-device';
import { t } from '../domain/language/translate';
import { App } from './App';
import { whenFirstScreenHasData } from './first-screen';
import './splash.css';

const root = createRoot(document.getElementById('root') ?? document.body);

openBrowserDevice().then(
  async (device) => {
    await whenFirstScreenHasData(device, location.pathname);
    root.render(
      <DeviceContext value={device}>
        <App />
      </DeviceContext>,
    );
  },
  (error: unknown) => {
    console.error(error);
    root.render(
      <p role="alert">
        {t(
          'Hereabouts keeps your reports on this device, and the browser does not let it. Allow site data for this address, and reload.',
        )}
      </p>,
    );
  },
);
