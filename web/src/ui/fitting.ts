import { useLayoutEffect, useRef, useState } from "preact/hooks";

/**
 * Tries each of several forms of some content, fullest first, until one fits the height of the element
 * that has `ref`. It starts over when `content` or that element's size changes. Undefined: none fits.
 */
export function useFitting<Form>(forms: readonly Form[], content: unknown) {
  const ref = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState("");
  const [tried, setTried] = useState({ content, size, at: 0 });
  const at = tried.content === content && tried.size === size ? tried.at : 0;
  useLayoutEffect(() => {
    const { scrollHeight = 0, clientHeight = 0 } = ref.current ?? {};
    if (at < forms.length && scrollHeight > clientHeight) setTried({ content, size, at: at + 1 });
  }, [content, size, at]);
  useLayoutEffect(() => {
    const room = ref.current;
    if (!room) return;
    const observer = new ResizeObserver(() => setSize(`${room.clientWidth} ${room.clientHeight}`));
    observer.observe(room);
    return () => observer.disconnect();
  }, []);
  return { ref, form: forms[at] };
}
