import { createRoot } from 'react-dom/client';
import { openBrowserDevice } from '../device/browser/open-browser-device';
import { DeviceContext } from '../device/use-device';
import { App } from './App';

const device = openBrowserDevice();

createRoot(document.getElementById('root') ?? document.body).render(
  <DeviceContext value={device}>
    <App />
  </DeviceContext>,
);
