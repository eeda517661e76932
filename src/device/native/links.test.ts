import { expect, it } from 'vitest';
import { screenOf } from './links';

const BUILD = { server: 'https://town.example', appId: 'org.example.town', hasFirebase: false };

it.each([
  ['https://town.example/alerts/1', '/alerts/1'],
  ['HTTPS://Town.Example/nearby/Ab?x=1#y', '/nearby/Ab?x=1#y'],
  ['org.example.town://app/sign-in/return?code=a&state=b', '/sign-in/return?code=a&state=b'],
  ['https://town.example.org/alerts', null],
  ['http://town.example/alerts', null],
  ['org.example.town://app//other.example/', null],
  ['org.example.town://app/\\other.example/', null],
  ['', null],
])('takes %s to %s', (link, screen) => expect(screenOf(link, BUILD)).toBe(screen));
