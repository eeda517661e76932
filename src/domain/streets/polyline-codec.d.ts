// The package's main file is a UMD bundle, in which Node finds no named exports. Its ES build
// loads alike in Node and in the browser, but comes without types.
declare module '@googlemaps/polyline-codec/dist/index.esm.js' {
  export * from '@googlemaps/polyline-codec';
}
