/** Three pixels to a point stay sharp on a projector and in print. */
const SCALE = 3;
const LONGEST_SIDE = 12_000;
const MOST_PIXELS = 60_000_000;

export async function rasterise(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(
    SCALE,
    LONGEST_SIDE / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  const pen = canvas.getContext('2d');
  if (!pen) throw new Error('the browser could not make a canvas of this size');
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(image, 0, 0, width * scale, height * scale);
  return canvas.convertToBlob({ type: 'image/png' });
}
