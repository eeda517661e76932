import sharp from 'sharp';

const CREST = `<svg xmlns="http://www.w3.org/2000/svg" width="96" height="96">
  <path d="M12 6h72v44c0 22-18 34-36 42-18-8-36-20-36-42z" fill="#0b5d57"/>
  <path d="M22 26h52v26H62a14 14 0 0 0-28 0H22z" fill="#f2d27a"/>
  <path d="M27 64q5-6 10.5 0t10.5 0 10.5 0 10.5 0" fill="none" stroke="#fff" stroke-width="4"/>
</svg>`;

/** The town's arms, a bridge over a river, as a `data:` address. */
export async function drawCrest(): Promise<string> {
  const png = await sharp(Buffer.from(CREST)).png().toBuffer();
  return `data:image/png;base64,${png.toString('base64')}`;
}
