import { useEffect, useRef, useState } from "preact/hooks";
import { visible } from "../../device/visibility";
import { watchForCodes } from "../../station/camera";
import { Problem } from "../../ui/requests";
import "./camera.css";

/** The camera runs only while this is on show. */
export function CameraView({ onCode }: { onCode: (text: string) => void }) {
  const video = useRef<HTMLVideoElement>(null);
  const [problem, setProblem] = useState<string>();
  const onShow = visible.value;
  useEffect(() => {
    if (!onShow || !video.current) return;
    const stop = new AbortController();
    setProblem(undefined);
    watchForCodes(video.current, onCode, stop.signal).catch((error) => setProblem(error.message));
    return () => stop.abort();
  }, [onShow]);
  return (
    <>
      <Problem text={problem} />
      <video ref={video} class="camera" hidden={!!problem} aria-label="Camera" autoplay muted playsInline />
    </>
  );
}
