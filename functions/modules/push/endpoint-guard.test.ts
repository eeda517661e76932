import { describe, expect, it } from 'vitest';
import { serviceAt } from './endpoint-guard';

const ALLOWED = ['https://push.town.example:8443'];

describe('the endpoint guard', () => {
  it.each([
    ['https://fcm.googleapis.com/fcm/send/abc', 'fcm.googleapis.com'],
    ['https://FCM.googleapis.com:443/wp/abc', 'fcm.googleapis.com'],
    ['https://updates.push.services.mozilla.com/wpush/v2/abc', '.push.services.mozilla.com'],
    ['https://web.push.apple.com/abc', '.push.apple.com'],
    ['https://wns2-par02p.notify.windows.com/w/?token=abc', '.notify.windows.com'],
    ['https://push.town.example:8443/abc', 'https://push.town.example:8443'],
  ])('takes %s', (endpoint, service) => {
    expect(serviceAt(endpoint, ALLOWED)).toBe(service);
  });

  it.each([
    'http://fcm.googleapis.com/abc',
    'https://fcm.googleapis.com:8443/abc',
    'https://name:word@fcm.googleapis.com/abc',
    'https://fcm.googleapis.com@other.example/abc',
    'https://other.example\\@fcm.googleapis.com/abc',
    'https://other.example/fcm.googleapis.com',
    'https://other.example#.push.apple.com',
    'https://fcm.googleapis.com.other.example/abc',
    'https://sub.fcm.googleapis.com/abc',
    'https://notpush.apple.com/abc',
    'https://.push.apple.com/abc',
    'https://localhost/abc',
    'https://127.0.0.1/abc',
    'https://[::1]/abc',
    'https://push.town.example/abc',
    'http://push.town.example:8443/abc',
    'https://name@push.town.example:8443/abc',
    'blob:https://push.town.example:8443/abc',
    'not an address',
  ])('refuses %s', (endpoint) => {
    expect(serviceAt(endpoint, ALLOWED)).toBeNull();
  });
});
