import { expect, it } from 'vitest';
import { callerAt } from './sign-in-limits';

it('counts an IPv6 network as one caller, however its address is written', () => {
  expect(callerAt('2001:db8::1')).toBe(callerAt('2001:0DB8:0:0:aaaa:bbbb:cccc:dddd'));
  expect(callerAt('2001:db8::1')).not.toBe(callerAt('2001:db8:0:1::1'));
});

it('keeps IPv4 callers apart, also on a dual-stack socket', () => {
  expect(callerAt('192.0.2.1')).not.toBe(callerAt('192.0.2.2'));
  expect(callerAt('::ffff:192.0.2.1')).not.toBe(callerAt('::ffff:192.0.2.2'));
});
