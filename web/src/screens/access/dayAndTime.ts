/** Such as "Dec 25, 14:05". */
export function dayAndTime(at_ms: number): string {
  const parts = {
    month: "short",
    day: "numeric",
    hour: "2-digit",
    minute: "2-digit",
    hourCycle: "h23",
  } as const;
  return new Date(at_ms).toLocaleString("en-US", parts);
}
