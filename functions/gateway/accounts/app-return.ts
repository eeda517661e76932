/**
 * A native app signs in through the system's browser, and this page hands the issuer's answer back
 * to it. Another app that claims the same scheme gains nothing: only the `attempt` redeems a code.
 */
import { t } from '../../../src/domain/language/translate';
import type { Api } from '../../modules/api';
import type { Services } from '../../modules/services';

/** Under /api, where neither an installed website's service worker nor an app link takes it. */
export const APP_RETURN_PATH = '/api/auth/openid/app-return';

export function addAppReturnRoute(api: Api, { settings }: Services): void {
  const schema = { tags: ['sign-in'], summary: 'Where an OpenID issuer returns to a native app' };

  api.get(APP_RETURN_PATH, { schema }, ({ url }, reply) => {
    // Encoded anew, it holds nothing but `&` that means anything in HTML.
    const answer = new URL(url, settings.publicUrl).searchParams.toString();
    const link = `${settings.nativeApp.appId}://app/sign-in/return?${answer}`;
    return reply.type('text/html; charset=utf-8').send(pageFor(link.replaceAll('&', '&amp;')));
  });
}

/** A browser may decline to open an app without a tap. */
function pageFor(link: string): string {
  const label = t('Return to the app');
  return `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="refresh" content="0; url=${link}">
<title>${label}</title>
<p style="margin-top: 30vh; font: 1.5rem system-ui; text-align: center"><a href="${link}">${label}</a></p>
</html>`;
}
