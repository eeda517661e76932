/** Pictures that Ionicons lacks, in its format, so that `Icon` draws them. */

export const BURST = picture(
  solid(
    'M256 24l46 126 116-66-50 124 124 44-126 44 58 126-122-60-46 126-44-128-124 62 58-126L20 252l126-44L92 86l120 64z',
  ),
);

export const WAVES = picture(
  ...[136, 256, 376].map((y) => line(`M48 ${y}q52-64 104 0t104 0 104 0 104 0`)),
);

export const ROCKFALL = picture(
  solid('M40 56l104 56 24 120 104 96 40 136H40z'),
  dot(264, 128, 36),
  dot(356, 244, 48),
  dot(420, 396, 56),
);

export const MEETING_POINT = picture(
  dot(256, 256, 60),
  line('M56 56l112 112M168 80v88H80M456 56L344 168M344 80v88h88'),
  line('M56 456l112-112M168 432v-88H80M456 456L344 344M344 432v-88h88'),
);

export const STAIRS = picture(solid('M40 456v-96h108v-96h108v-96h108V72h108v384z'));

export const HIGHER_GROUND = picture(
  solid('M40 464l300-240h132v240z'),
  line('M64 280L264 112M152 96h120v120'),
);

export const SHELTER = picture(
  line('M40 128h432M88 128v312M424 128v312'),
  dot(256, 244, 48),
  solid('M160 456v-48a96 96 0 0 1 192 0v48z'),
);

export const STEAMING_POT = picture(
  solid('M96 256h320v144a64 64 0 0 1-64 64H160a64 64 0 0 1-64-64z'),
  line('M40 276h432'),
  ...[160, 256, 352].map((x) => line(`M${x} 56q-32 32 0 64t0 64`)),
);

function picture(...shapes: string[]): string {
  const svg = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 512 512' class='ionicon'>";
  return `data:image/svg+xml;utf8,${svg}${shapes.join('')}</svg>`;
}

function solid(path: string): string {
  return `<path d='${path}'/>`;
}

function line(path: string): string {
  return `<path d='${path}' fill='none' stroke-width='40' stroke-linecap='round' stroke-linejoin='round'/>`;
}

function dot(x: number, y: number, radius: number): string {
  return `<circle cx='${x}' cy='${y}' r='${radius}'/>`;
}
