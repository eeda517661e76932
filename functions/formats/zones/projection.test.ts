import { expect, it } from 'vitest';
import { distanceMeters } from '../../../src/domain/geo/position';
import { findProjection } from './projection';

function metersOff(declared: string, x: number, y: number, lat: number, lon: number): number {
  const found = findProjection(declared).toWgs84([x, y]);
  return distanceMeters({ lat, lon }, { lon: found[0], lat: found[1] });
}

// The expected positions were computed with PROJ. Most of these datums lie 50 to 300 m from WGS 84.
it.each([
  [27700, 305055.4, 610582.4, 55.38, -3.5],
  [31467, 3500423.0, 5671670.9, 51.18, 9.005],
  [28992, 142892.2, 470783.9, 52.225, 5.21],
  [31370, 155763.9, 132693.4, 50.505, 4.45],
  [2056, 2660013.5, 1185172.0, 46.815, 8.225],
  [27572, 549826.6, 2192990.7, 46.735, 1.68],
  [5514, -544005.3, -1144001.6, 49.395, 17.325],
  [26718, 499966.3, 4538545.1, 41, -75],
  [22522, 500054.2, 7302600.4, -24.39, -51],
  [2263, 1252460.6, 263192.3, 40.885, -73.03],
  [3857, 0.0, 0.0, 0, 0],
  [2193, 1557768.5, 5492759.7, -40.715, 172.5],
  [27200, 2467738.2, 6054489.4, -40.715, 172.5],
  [3375, 436306.1, 494492.7, 4.47, 101.92],
  [2039, 193346.1, 585940.5, 31.365, 34.93],
  [4230, 16.256065, 55.22057, 55.22, 16.255],
  [5641, 5107358.3, 10071831.4, 0.65, -42.035],
])('agrees with PROJ on EPSG:%i', (code, x, y, lat, lon) => {
  expect(metersOff(`EPSG:${code}`, x, y, lat, lon)).toBeLessThan(3);
});

it.each([
  'epsg:31467',
  '31467',
  'urn:ogc:def:crs:EPSG::31467',
  'urn:ogc:def:crs:EPSG:6.18.3:31467',
  'urn:ogc:def:crs,crs:EPSG::31467,crs:EPSG::5783',
  'http://www.opengis.net/def/crs/EPSG/0/31467',
  'PROJCS["DHDN_3_Degree_Gauss_Zone_3",GEOGCS["GCS_Deutsches_Hauptdreiecksnetz",DATUM["D_Deutsches_Hauptdreiecksnetz",SPHEROID["Bessel_1841",6377397.155,299.1528128]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],PROJECTION["Gauss_Kruger"],PARAMETER["False_Easting",3500000.0],PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",9.0],PARAMETER["Scale_Factor",1.0],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]',
])('shifts the datum when the projection is written %s', (declared) => {
  expect(metersOff(declared, 3500423.0, 5671670.9, 51.18, 9.005)).toBeLessThan(3);
});

it('marks older datums as approximate', () => {
  expect(findProjection('EPSG:31467').isApproximate).toBe(true);
  expect(findProjection('EPSG:25832').isApproximate).toBe(false);
});

it('refuses an older datum whose shift it does not know', () => {
  expect(() => findProjection('EPSG:3168')).toThrow('+towgs84');
});
