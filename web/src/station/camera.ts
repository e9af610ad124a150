import decodeQR from "qr/decode.js";

const LOOK_EVERY_MS = 120;
/** A tag that stays in view is one scan, even if a shaking hand blurs it for a moment. */
const LOOKS_UNTIL_GONE = 15;
/** Enough for a tag at arm's length, and little enough for an old phone. */
const LARGEST_SIDE_PX = 1280;

/** Shows the rear camera in `video`, and tells of each QR code that comes into view, until `signal` aborts. */
export async function watchForCodes(
  video: HTMLVideoElement,
  onCode: (text: string) => void,
  signal: AbortSignal,
): Promise<void> {
  const stream = await openCamera();
  const stop = () => {
    for (const track of stream.getTracks()) track.stop();
  };
  if (signal.aborted) return stop();
  signal.addEventListener("abort", stop);
  video.srcObject = stream;

  const canvas = document.createElement("canvas");
  const lastSeen = new Map<string, number>();
  let looks = 0;
  while (!signal.aborted) {
    const text = look(video, canvas);
    looks += 1;
    if (text && looks - (lastSeen.get(text) ?? -Infinity) > LOOKS_UNTIL_GONE) onCode(text);
    if (text) lastSeen.set(text, looks);
    await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
  }
}

async function openCamera(): Promise<MediaStream> {
  if (!navigator.mediaDevices)
    throw new Error("The camera needs an https:// address. Ask your admin for it.");
  try {
    const video = { facingMode: "environment", width: { ideal: LARGEST_SIDE_PX } };
    return await navigator.mediaDevices.getUserMedia({ video });
  } catch (cause) {
    const refused = cause instanceof DOMException && cause.name === "NotAllowedError";
    throw new Error(
      refused
        ? "The camera is blocked. Allow it for this app in the browser's settings."
        : "No camera is free. Close other apps that use it, or use a plug-in scanner.",
      { cause },
    );
  }
}

function look(video: HTMLVideoElement, canvas: HTMLCanvasElement): string | undefined {
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context || !video.videoWidth) return undefined;
  const scale = Math.min(1, LARGEST_SIDE_PX / Math.max(video.videoWidth, video.videoHeight));
  canvas.width = video.videoWidth * scale;
  canvas.height = video.videoHeight * scale;
  context.drawImage(video, 0, 0, canvas.width, canvas.height);
  try {
    return decodeQR(context.getImageData(0, 0, canvas.width, canvas.height));
  } catch {
    // The decoder's way of saying that it saw no code.
    return undefined;
  }
}
