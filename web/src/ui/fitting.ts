import { useLayoutEffect, useRef, useState } from "preact/hooks";

/**
 * Tries each of several forms of some content, fullest first, until one fits the height of the element
 * that has `ref`. It starts over when `content` or that element's size changes. Undefined: none fits.
 */
export function useFitting<Form>(forms: readonly Form[], content: unknown) {
  const ref = useRef<HTMLDivElement>(null);
  const [resizes, setResizes] = useState(0);
  const [tried, setTried] = useState({ content, resizes, at: 0 });
  const at = tried.content === content && tried.resizes === resizes ? tried.at : 0;
  const fittedTo = useRef("");
  useLayoutEffect(() => {
    const room = ref.current;
    if (!room) return;
    if (at === 0) fittedTo.current = sizeOf(room);
    if (at < forms.length && room.scrollHeight > room.clientHeight)
      setTried({ content, resizes, at: at + 1 });
  }, [content, resizes, at]);
  useLayoutEffect(() => {
    const room = ref.current;
    if (!room) return;
    // An observer also reports the size that it starts with, and each form tried again costs a layout.
    const observer = new ResizeObserver(() => {
      if (sizeOf(room) !== fittedTo.current) setResizes((count) => count + 1);
    });
    observer.observe(room);
    return () => observer.disconnect();
  }, []);
  return { ref, form: forms[at] };
}

function sizeOf({ clientWidth, clientHeight }: Element): string {
  return `${clientWidth} ${clientHeight}`;
}
